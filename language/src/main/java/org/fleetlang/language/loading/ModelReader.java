package org.fleetlang.language.loading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlang.language.matrix.MatrixReader;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.DecodedText;
import org.fleetlang.language.source.Inputs;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.syntax.FileParser;
import org.fleetlang.language.tables.TableReader;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.Entry;
import org.fleetlang.language.tree.FileText;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.ScenarioText;
import org.fleetlang.language.tree.StudyText;
import org.fleetlang.language.tree.TableText;
import org.fleetlang.language.tree.Use;
import org.fleetlang.language.validation.PropertyCheck;
import org.fleetlang.model.Limits;
import org.jspecify.annotations.Nullable;

/** Reads a file, and in their places its imports, tables and travel matrix. */
public final class ModelReader {
    private final Report report;
    private final Inputs inputs;
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<ScenarioText> scenarios = new ArrayList<>();
    private final List<StudyText> studies = new ArrayList<>();
    private final Set<Kind> unread = EnumSet.noneOf(Kind.class);
    private final Set<Path> seen = new HashSet<>();
    private final List<Path> importing = new ArrayList<>();

    private ModelReader(Map<Path, String> unsaved, Report report) {
        this.report = report;
        inputs = new Inputs(unsaved, report);
    }

    /** The unsaved texts, an editor's, stand in for their files. */
    public static LoadedModel read(Path file, Map<Path, String> unsaved, Report report) {
        return new ModelReader(unsaved, report).read(file);
    }

    private LoadedModel read(Path file) {
        TextSource empty = new TextSource(file, "");
        TextSource root = Objects.requireNonNullElse(readFile(file, empty.span(0, 0)), empty);
        FleetModel raw = new FleetModel(root, declarations, null, unread);
        List<Use> uses = new ArrayList<>();
        PropertyCheck check = new PropertyCheck(raw, report, uses, false);
        FleetModel model = raw.with(declarations.stream().map(check::check).toList());
        return new LoadedModel(
                model.with(MatrixReader.read(model, inputs, report)), scenarios, studies, uses, inputs.files());
    }

    private @Nullable TextSource readFile(Path file, Span wantedAt) {
        DecodedText text = inputs.text(file, wantedAt);
        TextSource source = text == null ? null : new TextSource(file, text.text());
        FileText parsed = source == null ? null : FileParser.parse(source, report);
        if (text == null || parsed == null) {
            giveUp();
            return source;
        }
        warnOfCodePage(text, parsed);
        seen.add(Inputs.identity(file));
        importing.add(Inputs.identity(file));
        Iterator<TableText> tables = parsed.tables().iterator();
        for (Declaration declaration : parsed.declarations()) {
            switch (declaration.kind()) {
                case IMPORT -> readImport(declaration);
                case TABLE -> readTable(tables.next());
                default -> declarations.add(declaration);
            }
        }
        unread.addAll(parsed.unread());
        scenarios.addAll(parsed.scenarios());
        studies.addAll(parsed.studies());
        importing.remove(importing.size() - 1);
        return source;
    }

    private void warnOfCodePage(DecodedText text, FileText parsed) {
        parsed.declarations().stream()
                .filter(it -> text.oddity(it.name()) != null)
                .findFirst()
                .ifPresent(it -> report.warning(
                        it.span(),
                        Code.ENCODING,
                        "the file is not Unicode, and read as Windows-1252 it declares " + it.label()
                                + "; save it as UTF-8"));
    }

    private void readImport(Declaration wanted) {
        Span at = wanted.span();
        Path file = inputs.resolve(wanted.name(), at);
        if (file == null) {
            giveUp();
            return;
        }
        Path identity = Inputs.identity(file);
        if (importing.contains(identity)) {
            String circle = Stream.concat(importing.stream().skip(importing.indexOf(identity)), Stream.of(identity))
                    .map(path -> String.valueOf(path.getFileName()))
                    .collect(Collectors.joining(" -> "));
            report.error(at, Code.IMPORT_CYCLE, "imports run in a cycle, " + circle + "; remove one of them");
        } else if (importing.size() > Limits.IMPORT_DEPTH) {
            report.error(
                    at,
                    Code.LIMIT,
                    "imports are nested deeper than the import depth limit of " + Limits.IMPORT_DEPTH
                            + "; import this file from the model itself");
            giveUp();
        } else if (!seen.contains(identity)) {
            readFile(file, at);
        }
    }

    private void readTable(TableText table) {
        TableText checked =
                new TableText(checkOptions(table.head()), table.rows(), table.columns(), table.conditions());
        if (checked.head().body().damaged() || !TableReader.read(checked, inputs, declarations, report)) {
            unread.add(table.rows());
        }
    }

    /** The defaults are left to the check of the rows, which comes once all names are known. */
    private Declaration checkOptions(Declaration head) {
        Entry defaults = head.body().entry("defaults");
        Group options = head.body();
        if (defaults != null && defaults.value() instanceof Group given) {
            options = options.with(defaults.with(Group.of(given.span())));
        }
        FleetModel nothing = new FleetModel(new TextSource(head.span().source().file(), ""), List.of(), null, Set.of());
        Group checked = new PropertyCheck(nothing, report, new ArrayList<>(), false)
                .check(head.with(options))
                .body();
        return head.with(defaults == null ? checked : checked.with(defaults));
    }

    /** After a file that could not be read, no name is known to be undeclared. */
    private void giveUp() {
        unread.addAll(EnumSet.allOf(Kind.class));
    }
}
