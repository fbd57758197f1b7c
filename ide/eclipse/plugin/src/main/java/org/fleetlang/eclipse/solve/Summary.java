package org.fleetlang.eclipse.solve;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** The total, the status, the cost terms, and then warnings and notes, in one text that wraps and can be copied. */
final class Summary {
    private static final String WARNING = "\u26a0 ";
    /** As wide as a digit, which lines the amounts up in any font. */
    private static final String FIGURE_SPACE = "\u2007";

    private static final int HEAD_LINES = 2;

    private final StyledText text;
    private List<PlanOverview.Line> lines = List.of();

    Summary(Composite parent, Consumer<PlanOverview.Subject> reveal) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(10, 6, 10, 6);
        text.setLineSpacing(4);
        text.setAlwaysShowScrollBars(false);
        text.setTabStops(new int[] {5 * text.getLineHeight()});
        text.addListener(SWT.MouseDoubleClick, event -> {
            int index = text.getLineIndex(event.y) - HEAD_LINES;
            PlanOverview.Subject subject = index < 0 ? null : lines.get(index).subject();
            if (subject != null) {
                reveal.accept(subject);
            }
        });
    }

    void show(String headline, String status, List<PlanOverview.Line> shown) {
        lines = shown;
        int widest =
                shown.stream().mapToInt(line -> line.value().length()).max().orElse(0);
        text.setText(Stream.concat(Stream.of(headline, status), shown.stream().map(line -> words(line, widest)))
                .map(line -> line.replaceAll("\\R", " "))
                .collect(Collectors.joining("\n")));
        StyleRange large = new StyleRange(0, headline.length(), null, null);
        large.font = JFaceResources.getHeaderFont();
        text.setStyleRange(large);
        for (int i = 0; i < shown.size(); i++) {
            if (i == 0 || shown.get(i).value().isEmpty()) {
                text.setLineVerticalIndent(HEAD_LINES + i, 6);
            }
        }
    }

    private static String words(PlanOverview.Line line, int widest) {
        return (line.warning() ? WARNING : "")
                + line.label()
                + (line.value().isEmpty()
                        ? ""
                        : "\t" + FIGURE_SPACE.repeat(widest - line.value().length()) + line.value());
    }
}
