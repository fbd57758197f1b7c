package org.fleetlang.ide.server.assist;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.fleetlang.compiler.Symbol;
import org.fleetlang.ide.server.reading.Mark;
import org.fleetlang.ide.server.workspace.Addresses;
import org.fleetlang.ide.server.workspace.Document;
import org.fleetlang.ide.server.workspace.View;
import org.fleetlang.language.schema.Form;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Names;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.MethodSpec;
import org.fleetlang.solver.Methods;
import org.jspecify.annotations.Nullable;

/** Explains the word under the pointer, in plain text so that no name can be taken for markup. */
public final class Hovers {
    private Hovers() {}

    public static @Nullable Hover at(View view, Position position) {
        Document document = view.document();
        return document.reading()
                .markAt(document.offset(position))
                .flatMap(mark -> explain(view, mark, position)
                        .map(text ->
                                new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text), document.range(mark.token()))))
                .orElse(null);
    }

    /** The method that the model names, or its problem's default. */
    static Optional<MethodSpec> chosenMethod(View view) {
        FleetModel model = view.model().compilation().model();
        String name = model.single(Kind.SOLVER).name("method", "");
        return Stream.ofNullable(model.problemKind())
                .flatMap(kind -> Methods.of(kind).stream())
                .filter(method -> name.isEmpty() || method.name().equals(name))
                .findFirst();
    }

    private static Optional<String> explain(View view, Mark mark, Position position) {
        Form form = mark.form();
        Property property = mark.property();
        if (form != null) {
            return Optional.of(form.syntax() + "\n\n" + form.meaning() + only(form.problems()));
        }
        return switch (mark.role()) {
            case KEYWORD, PROPERTY ->
                property == null ? parameter(view, mark.token().text()) : Optional.of(describe(property));
            case CHOICE ->
                chosenMethod(view)
                        .filter(method -> method.name().equals(mark.token().text()))
                        .map(method -> "method " + method.name() + "\n\n" + method.summary());
            case NAME, DECLARED_NAME -> view.symbolAt(position).map(symbol -> describe(view, symbol));
            default -> Optional.empty();
        };
    }

    private static String describe(Property property) {
        return property.key() + ": " + property.type().words() + "\n\n" + property.meaning() + only(property.problems())
                + "\n" + (property.isRequired() ? "Required." : "If left out: " + property.fallback() + ".");
    }

    private static String describe(View view, Symbol symbol) {
        String place = Addresses.isIn(symbol.location(), view.document())
                ? ""
                : symbol.location().file().getFileName() + ", ";
        String head = symbol.kind().keyword() + " " + Names.written(symbol.name()) + " (" + place + "line "
                + symbol.location().line() + ")";
        Configuration configuration = view.model().compilation().configuration();
        List<String> facts = configuration == null ? List.of() : new Facts(configuration.problem()).about(symbol);
        return head + "\n\n" + (facts.isEmpty() ? Schema.of(symbol.kind()).meaning() : String.join("\n", facts));
    }

    private static Optional<String> parameter(View view, String key) {
        return chosenMethod(view).stream()
                .flatMap(method -> method.parameters().stream())
                .filter(parameter -> parameter.name().equals(key))
                .map(parameter -> key + ": from " + Words.number(parameter.min(), 6) + " to "
                        + Words.number(parameter.max(), 6) + "\n\n" + parameter.meaning() + "\nIf left out: "
                        + Words.number(parameter.standard(), 6) + ".")
                .findFirst();
    }

    private static String only(Set<ProblemKind> problems) {
        return problems.size() == ProblemKind.values().length
                ? ""
                : problems.stream()
                        .sorted()
                        .map(ProblemKind::keyword)
                        .collect(Collectors.joining(", ", " Only for ", "."));
    }
}
