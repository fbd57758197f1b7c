package org.fleetlang.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lays labelled lists out on one terminal screen. Lists that are too long share the lines and say how much they leave out. */
final class Screen {
    static final int COLUMNS = 80;
    static final int LINES = 24;

    /** Holds a figure and its unit on one line, and is printed as a plain space. */
    private static final char GLUE = '\u00a0';

    private static final Pattern BEFORE_UNIT =
            Pattern.compile("(?<=\\d) (?=(?:%|s|min|h|km|mi|kWh|kW|[A-Z]{3})(?![\\p{L}\\d]))");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");
    private static final int LABEL_WIDTH = 10;
    private static final int MOST_LINES_OF_AN_ITEM = 8;

    private static final class Section {
        final String label;
        final List<String> items;
        final List<String> lines = new ArrayList<>();
        int shown;

        Section(String label, List<String> items) {
            this.label = label;
            this.items = items;
        }

        int hidden() {
            return items.size() - shown;
        }

        int height() {
            return lines.size() + (hidden() > 0 ? 1 : 0);
        }
    }

    private final List<String> title;
    private final List<Section> sections = new ArrayList<>();

    Screen(String title) {
        this.title = wrap(title, COLUMNS);
    }

    void add(String label, String item) {
        add(label, List.of(item));
    }

    void add(String label, List<String> items) {
        if (!items.isEmpty()) {
            sections.add(new Section(label, items));
        }
    }

    /** Keeps the words of a phrase on one line. */
    static String together(String phrase) {
        return phrase.replace(' ', GLUE);
    }

    /** A name may hold anything, but must not steer the terminal. */
    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    String render() {
        sections.forEach(section -> showNext(section, Integer.MAX_VALUE));
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Section section : sections) {
                grew |= showNext(
                        section,
                        LINES
                                - title.size()
                                - sections.stream().mapToInt(Section::height).sum());
            }
        }
        StringBuilder text = new StringBuilder();
        title.forEach(line -> text.append(line).append('\n'));
        for (Section section : sections) {
            if (section.hidden() > 0) {
                section.lines.add("... and " + section.hidden() + " more");
            }
            String label = section.label;
            for (String line : section.lines) {
                text.append(label)
                        .append(" ".repeat(LABEL_WIDTH - label.length()))
                        .append(line)
                        .append('\n');
                label = "";
            }
        }
        return text.toString();
    }

    private static boolean showNext(Section section, int freeLines) {
        if (section.hidden() == 0) {
            return false;
        }
        List<String> lines = wrap(section.items.get(section.shown), COLUMNS - LABEL_WIDTH);
        if (lines.size() - (section.hidden() == 1 ? 1 : 0) > Math.max(0, freeLines)) {
            return false;
        }
        section.lines.addAll(lines);
        section.shown++;
        return true;
    }

    private static List<String> wrap(String item, int width) {
        String rest = BEFORE_UNIT.matcher(printable(item)).replaceAll(String.valueOf(GLUE));
        List<String> lines = new ArrayList<>();
        while (rest.length() > width) {
            boolean last = lines.size() == MOST_LINES_OF_AN_ITEM - 1;
            int cut = breakBefore(rest, last ? width - 4 : width);
            lines.add(rest.substring(0, cut));
            if (last) {
                rest = lines.remove(lines.size() - 1) + " ...";
            } else {
                rest = "  " + rest.substring(cut).stripLeading();
            }
        }
        lines.add(rest);
        return lines.stream().map(line -> line.replace(GLUE, ' ')).toList();
    }

    private static int breakBefore(String text, int width) {
        int space = text.lastIndexOf(' ', width);
        if (space > 2) {
            return space;
        }
        return Character.isLowSurrogate(text.charAt(width)) ? width - 1 : width;
    }
}
