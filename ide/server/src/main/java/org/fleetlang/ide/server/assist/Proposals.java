package org.fleetlang.ide.server.assist;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.fleetlang.compiler.Templates;
import org.fleetlang.ide.server.reading.Expected;
import org.fleetlang.ide.server.workspace.Addresses;
import org.fleetlang.ide.server.workspace.View;
import org.fleetlang.language.schema.Form;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.model.DistanceUnit;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.solver.MethodSpec;
import org.fleetlang.solver.Methods;

/** Turns what the syntax expects into the words that this model could use there. */
final class Proposals {
    private static final int MOST_FILES = 500;

    private final View view;
    private final FleetModel model;
    private final boolean startOfLine;

    Proposals(View view, boolean startOfLine) {
        this.view = view;
        this.model = view.model().compilation().model();
        this.startOfLine = startOfLine;
    }

    Stream<Proposal> of(Expected expected, String typed) {
        if (expected instanceof Expected.Keys keys) {
            return keys(keys.block(), keys.given());
        } else if (expected instanceof Expected.Units units) {
            return units(units.dimension());
        } else if (expected instanceof Expected.Names names) {
            return names(names.namespace());
        } else if (expected instanceof Expected.Words words) {
            return words.optional() && startOfLine
                    ? Stream.of()
                    : words.words().stream().map(Proposal::keyword);
        } else if (expected instanceof Expected.Method) {
            return methods().map(method -> Proposal.of(method.name(), CompletionItemKind.Function, method.summary()));
        } else if (expected instanceof Expected.Segment segment) {
            return segments(segment.before());
        } else if (expected instanceof Expected.UnitsOf value) {
            return PathTypes.of(model, value.path()).map(Type::measure).stream()
                    .flatMap(measure -> units(measure.dimension()));
        } else if (expected instanceof Expected.FileName file) {
            return files(file.endings(), typed);
        }
        return expected instanceof Expected.Changes ? changes() : declarations();
    }

    private Stream<Proposal> declarations() {
        Stream<Proposal> templates = Stream.of(ProblemKind.values())
                .filter(kind -> view.document().reading().items().isEmpty())
                .map(kind -> new Proposal(
                        kind.keyword() + " model",
                        Templates.of(kind),
                        CompletionItemKind.Snippet,
                        "A whole model to start from."));
        Stream<Proposal> single = forms().filter(
                        form -> form.kind() != Kind.TABLE && !form.kind().onlyInScenarios())
                .map(Proposals::opening);
        Stream<Proposal> tables = forms().filter(form -> form.kind().comesInTables())
                .map(form -> Proposal.of(
                        form.kind().plural() + " from",
                        CompletionItemKind.Keyword,
                        Schema.of(Kind.TABLE).meaning()));
        return Streams.concat(templates, single, tables);
    }

    private Stream<Proposal> changes() {
        return Stream.concat(
                Stream.of(
                        Proposal.of("set", CompletionItemKind.Keyword, "Gives a quantity of the model another value.")),
                forms().filter(form ->
                                form.kind().onlyInScenarios() || form.kind().namespace() == Namespace.JOB)
                        .map(Proposals::opening));
    }

    private Stream<Form> forms() {
        return Schema.forms().stream().filter(form -> honoured(form.problems()));
    }

    private static Proposal opening(Form form) {
        return Proposal.of(form.kind().keyword(), CompletionItemKind.Keyword, form.meaning());
    }

    private Stream<Proposal> keys(Type block, Set<String> given) {
        Stream<Proposal> properties = block.members().stream()
                .filter(property -> !property.inline() && honoured(property.problems()))
                .filter(property -> property.repeats() || !given.contains(property.key()))
                .map(Proposals::property);
        if (block.equals(Schema.of(Kind.TABLE).body())) {
            return Stream.concat(Stream.of("columns", "where").map(Proposal::keyword), properties);
        }
        return block.equals(Schema.of(Kind.SOLVER).body()) ? Stream.concat(properties, parameters(given)) : properties;
    }

    private static Proposal property(Property property) {
        return Proposal.of(property.key(), CompletionItemKind.Property, property.meaning());
    }

    private Stream<Proposal> parameters(Set<String> given) {
        return Hovers.chosenMethod(view).stream()
                .flatMap(method -> method.parameters().stream())
                .filter(parameter -> !given.contains(parameter.name()))
                .map(parameter -> Proposal.of(parameter.name(), CompletionItemKind.Property, parameter.meaning()));
    }

    private Stream<MethodSpec> methods() {
        return Stream.ofNullable(model.problemKind()).flatMap(kind -> Methods.of(kind).stream());
    }

    /** In a model that counts in miles, the units of miles come first. */
    private Stream<Proposal> units(Dimension dimension) {
        boolean miles = model.distanceUnit() == DistanceUnit.MI;
        return dimension.units(model.currency()).stream()
                .sorted(Comparator.comparing(unit -> !(miles && unit.matches("(.*/)?mi|mph"))))
                .map(unit -> Proposal.of(unit, CompletionItemKind.Unit, ""));
    }

    private Stream<Proposal> names(Namespace namespace) {
        return model.all(namespace).stream()
                .map(declaration -> Proposal.of(
                        Names.written(declaration.name()),
                        CompletionItemKind.Reference,
                        declaration.kind().keyword()));
    }

    private Stream<Proposal> segments(List<String> before) {
        if (!before.isEmpty()) {
            return PathTypes.of(model, before).stream()
                    .flatMap(type -> type.members().stream())
                    .filter(property -> honoured(property.problems()))
                    .map(Proposals::property);
        }
        Stream<String> groups = PathTypes.OWNERS.stream()
                .filter(kind -> !model.all(kind).isEmpty())
                .map(Kind::plural);
        return Streams.concat(
                PathTypes.OWNERS.stream()
                        .map(Kind::namespace)
                        .distinct()
                        .flatMap(Stream::ofNullable)
                        .flatMap(this::names),
                PathTypes.SINGLES.stream().map(Kind::keyword).map(Proposal::keyword),
                groups.map(Proposal::keyword));
    }

    private Stream<Proposal> files(List<String> endings, String typed) {
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        Path own = view.document().file();
        try (Stream<Path> files =
                Files.list(Addresses.sibling(own, folder + ".").orElse(own))) {
            return files
                    .filter(file -> !file.equals(own))
                    .map(file -> folder + file.getFileName())
                    .filter(name -> endings.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
                    .limit(MOST_FILES)
                    .sorted()
                    .map(name -> Proposal.of(Names.written(name), CompletionItemKind.File, ""))
                    .toList()
                    .stream();
        } catch (IOException | UncheckedIOException noSuchFolder) {
            return Stream.of();
        }
    }

    private boolean honoured(Set<ProblemKind> problems) {
        return model.problemKind() == null || problems.contains(model.problemKind());
    }
}
