package org.fleetlang.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.fleetlang.language.fleet.Axis;
import org.fleetlang.language.fleet.Block;
import org.fleetlang.language.fleet.Cancellation;
import org.fleetlang.language.fleet.Change;
import org.fleetlang.language.fleet.Closure;
import org.fleetlang.language.fleet.Column;
import org.fleetlang.language.fleet.Coordinates;
import org.fleetlang.language.fleet.Costs;
import org.fleetlang.language.fleet.Fleet;
import org.fleetlang.language.fleet.Import;
import org.fleetlang.language.fleet.Incident;
import org.fleetlang.language.fleet.Job;
import org.fleetlang.language.fleet.Model;
import org.fleetlang.language.fleet.Name;
import org.fleetlang.language.fleet.Path;
import org.fleetlang.language.fleet.Place;
import org.fleetlang.language.fleet.Problem;
import org.fleetlang.language.fleet.Road;
import org.fleetlang.language.fleet.Route;
import org.fleetlang.language.fleet.RouteStop;
import org.fleetlang.language.fleet.Scenario;
import org.fleetlang.language.fleet.Setback;
import org.fleetlang.language.fleet.Solver;
import org.fleetlang.language.fleet.Station;
import org.fleetlang.language.fleet.Study;
import org.fleetlang.language.fleet.Table;
import org.fleetlang.language.fleet.Tariff;
import org.fleetlang.language.fleet.Traffic;
import org.fleetlang.language.fleet.Travel;
import org.fleetlang.language.fleet.Vehicle;
import org.fleetlang.language.fleet.util.FleetSwitch;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.syntax.TreeBuilder.Parts;
import org.fleetlang.language.tree.Assignment;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.Entry;
import org.fleetlang.language.tree.FileText;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.tree.PropertyPath;
import org.fleetlang.language.tree.ScenarioText;
import org.fleetlang.language.tree.StudyText;
import org.fleetlang.language.tree.TableText;
import org.fleetlang.language.tree.Value;
import org.fleetlang.language.tree.Value.Word;
import org.jspecify.annotations.Nullable;

/** Turns the EMF model's elements into declarations. */
final class DeclarationBuilder extends FleetSwitch<Declaration> {
    private final TreeBuilder tree;
    private final FileText file;

    DeclarationBuilder(TreeBuilder tree, FileText file) {
        this.tree = tree;
        this.file = file;
    }

    void addAll(EObject model) {
        ((Model) model).getElements().forEach(element -> file.declarations().add(doSwitch(element)));
    }

    @Override
    public Declaration caseProblem(Problem it) {
        return named(Kind.PROBLEM, it.getKind(), body(it, it.getBody()));
    }

    @Override
    public Declaration caseVehicle(Vehicle it) {
        return named(Kind.VEHICLE, it.getName(), body(it, it.getBody()));
    }

    @Override
    public Declaration caseFleet(Fleet it) {
        return named(Kind.FLEET, it.getName(), body(it, it.getBody()));
    }

    @Override
    public Declaration casePlace(Place it) {
        return named(Kind.PLACE, it.getName(), position(it, it.getPosition()).properties(it.getBody()));
    }

    @Override
    public Declaration caseStation(Station it) {
        return named(Kind.STATION, it.getName(), position(it, it.getPosition()).properties(it.getBody()));
    }

    @Override
    public Declaration caseRoad(Road it) {
        return link(Kind.ROAD, it.getFrom(), it.isTwoWay(), it.getTo(), body(it, it.getBody()));
    }

    @Override
    public Declaration caseRoute(Route it) {
        Parts stops = tree.group(it);
        for (RouteStop stop : it.getStops()) {
            stops.add(Entry.of(
                    "stop",
                    tree.group(stop)
                            .add("place", stop.getPlace())
                            .add("at", stop.getMilepost())
                            .build()));
        }
        return named(Kind.ROUTE, it.getName(), stops);
    }

    @Override
    public Declaration caseTariff(Tariff it) {
        return named(Kind.TARIFF, it.getName(), tree.group(it).add("price", it.getCurve()));
    }

    @Override
    public Declaration caseTraffic(Traffic it) {
        return named(Kind.TRAFFIC, it.getName(), tree.group(it).add("speed", it.getCurve()));
    }

    @Override
    public Declaration caseJob(Job it) {
        return named(kind(it.getKind()), it.getName(), body(it, it.getBody()));
    }

    @Override
    public Declaration caseCosts(Costs it) {
        return unnamed(Kind.COSTS, it, body(it, it.getBody()));
    }

    @Override
    public Declaration caseSolver(Solver it) {
        return unnamed(Kind.SOLVER, it, body(it, it.getBody()));
    }

    @Override
    public Declaration caseImport(Import it) {
        return ofFile(Kind.IMPORT, it.getFile(), tree.group(it));
    }

    @Override
    public Declaration caseTravel(Travel it) {
        return ofFile(Kind.TRAVEL, it.getFile(), body(it, it.getBody()));
    }

    @Override
    public Declaration caseTable(Table it) {
        Declaration head = ofFile(Kind.TABLE, it.getFile(), tree.group(it).properties(it.getSettings()));
        List<TableText.Condition> conditions = it.getFilters().stream()
                .map(filter -> new TableText.Condition(
                        tree.word(filter.getColumn()), filter.getOperator(), tree.value(filter.getValue())))
                .toList();
        Kind rows = kind(it.getKind().substring(0, it.getKind().length() - 1));
        file.tables()
                .add(new TableText(
                        head, rows, it.getColumns().stream().map(this::mapping).toList(), conditions));
        return head;
    }

    @Override
    public Declaration caseScenario(Scenario it) {
        List<Assignment> assignments = new ArrayList<>();
        List<Declaration> events = new ArrayList<>();
        for (Change change : it.getChanges()) {
            if (change instanceof org.fleetlang.language.fleet.Assignment set) {
                assignments.add(new Assignment(path(set.getPath()), tree.value(set.getValue())));
            } else {
                events.add(doSwitch(change));
            }
        }
        Declaration head = named(Kind.SCENARIO, it.getName(), tree.group(it));
        file.scenarios().add(new ScenarioText(head, assignments, events));
        return head;
    }

    @Override
    public Declaration caseIncident(Incident it) {
        return link(
                Kind.INCIDENT,
                it.getFrom(),
                it.isTwoWay(),
                it.getTo(),
                body(it, it.getBody()).add("during", it.getWindow()));
    }

    @Override
    public Declaration caseClosure(Closure it) {
        return named(
                Kind.CLOSED,
                it.getStation(),
                tree.group(it).add("station", it.getStation()).add("during", it.getWindow()));
    }

    @Override
    public Declaration caseSetback(Setback it) {
        return named(
                kind(it.getKind()),
                it.getVehicle(),
                tree.group(it)
                        .add("vehicle", it.getVehicle())
                        .add("at", it.getTime())
                        .add("by", it.getAmount()));
    }

    @Override
    public Declaration caseCancellation(Cancellation it) {
        return named(Kind.CANCEL, it.getJob(), tree.group(it).add("job", it.getJob()));
    }

    @Override
    public Declaration caseStudy(Study it) {
        Declaration head = named(Kind.STUDY, it.getName(), tree.group(it));
        file.studies()
                .add(new StudyText(
                        head, it.getAxes().stream().map(this::variation).toList()));
        return head;
    }

    private StudyText.Variation variation(Axis axis) {
        List<Value> values = axis.getValues().stream().map(tree::value).toList();
        return new StudyText.Variation(
                path(axis.getPath()),
                values,
                values.stream().map(tree::sourceText).toList());
    }

    private PropertyPath path(Path path) {
        return new PropertyPath(
                tree.span(path), path.getSegments().stream().map(tree::word).toList());
    }

    private TableText.Mapping mapping(Column column) {
        List<Word> words = column.getWords().stream().map(tree::word).toList();
        Span first = words.get(0).span();
        Span span = new Span(
                first.source(),
                first.start(),
                words.get(words.size() - 1).span().end());
        Word field = new Word(span, words.stream().map(Word::name).collect(Collectors.joining(" ")));
        return new TableText.Mapping(
                field, tree.word(column.getHeader()), column.getUnit() == null ? null : tree.word(column.getUnit()));
    }

    private Parts body(EObject element, @Nullable Block block) {
        return tree.group(element).properties(block);
    }

    private Parts position(EObject element, @Nullable Coordinates at) {
        Parts parts = tree.group(element);
        return at == null
                ? parts
                : parts.add(at.isGeo() ? "lat" : "x", at.getFirst()).add(at.isGeo() ? "lon" : "y", at.getSecond());
    }

    private Declaration link(Kind kind, Name from, boolean twoWay, Name to, Parts parts) {
        Word first = tree.word(from);
        Word second = tree.word(to);
        Span span = new Span(
                first.span().source(), first.span().start(), second.span().end());
        parts.add(Entry.of("from", first))
                .add(Entry.of("to", second))
                .add(Entry.of("oneway", new Word(span, twoWay ? "no" : "yes")));
        return new Declaration(kind, Declaration.ends(first.name(), twoWay, second.name()), span, parts.build());
    }

    private Declaration named(Kind kind, Name name, Parts parts) {
        Word word = tree.word(name);
        return new Declaration(kind, word.name(), word.span(), parts.build());
    }

    /** A file's name keeps its accents as they are composed. */
    private Declaration ofFile(Kind kind, Name name, Parts parts) {
        return new Declaration(kind, Names.read(name.getText()), tree.span(name), parts.build());
    }

    private Declaration unnamed(Kind kind, EObject element, Parts parts) {
        return new Declaration(kind, "", tree.keywordSpan(element, kind.keyword()), parts.build());
    }

    private static Kind kind(String keyword) {
        return Kind.valueOf(keyword.toUpperCase(Locale.ROOT));
    }
}
