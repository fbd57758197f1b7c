package org.fleetlang.solver.drayage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Load;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Travel;
import org.fleetlang.model.Window;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Progress;
import org.fleetlang.model.plan.ShadowPrice;
import org.fleetlang.model.plan.Status;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.api.Test;

class ColumnsTest {
    private static final double HOUR = Models.HOUR;

    @Test
    void provesTheHarborOptima() {
        Plan small = Models.solve(Models.harbor(5, 3, 8));
        Plan large = Models.solve(Models.harbor(15, 8, 24));
        assertThat(small.cost().total()).isCloseTo(515.5, within(0.005));
        assertThat(large.cost().total()).isCloseTo(1531, within(0.005));
        assertThat(List.of(small.status(), large.status())).containsOnly(Status.OPTIMAL);
    }

    @Test
    void theNumberOfThreadsDoesNotChangeThePlan() {
        Problem problem = Models.harbor(8, 6, 14);
        Fleet port = Fleet.builder("Port", 3, Models.TRACTOR, "Port")
                .depart(Window.startingAt(6 * HOUR))
                .latest(12 * HOUR)
                .build();
        Problem both = problem.toBuilder()
                .fleets(List.of(problem.fleets().get(0), port))
                .build();
        SolverSettings settings = SolverSettings.DEFAULTS.withIterations(15);
        assertThat(Planner.of(both, settings.withThreads(4)).solve().vehicles())
                .isEqualTo(Planner.of(both, settings.withThreads(1)).solve().vehicles());
    }

    @Test
    void fleetsThatShareOnlyPlugsGetTheSameOptimumAsInOneTree() {
        Problem harbor = Models.harbor(4, 1, 1);
        Fleet port = Fleet.builder("Port", 4, Models.TRACTOR, "Port")
                .depart(Window.startingAt(6 * HOUR))
                .latest(12 * HOUR)
                .build();
        List<Load> own = List.of(
                new Load("Exports", 7, "Depot", "Port", 0, 7 * HOUR, 0, "Trucks", 20.0, null),
                new Load("Imports", 6, "Port", "Depot", 0, 7 * HOUR, 0, "Port", 20.0, null));
        Load worthless = new Load("Joint", 1, "Depot", "Port", 0, Models.NEVER, 0, null, null, 0.0);
        Problem apart = harbor.toBuilder()
                .fleets(List.of(harbor.fleets().get(0), port))
                .loads(own)
                .rates(Models.WAGES.with(CostTerm.VEHICLE, 20))
                .build();
        Plan byParts = Models.solve(apart, "columns", 60);
        Plan inOneTree = Models.solve(
                apart.toBuilder()
                        .loads(List.of(own.get(0), own.get(1), worthless))
                        .build(),
                "columns",
                60);
        assertThat(List.of(byParts.status(), inOneTree.status())).containsOnly(Status.OPTIMAL);
        assertThat(Models.cost(byParts))
                .isCloseTo(Models.cost(inOneTree), within(Models.slack(Models.cost(inOneTree))));
    }

    @Test
    void aShadowPriceMarksThePlugThatTrucksQueueFor() {
        Problem problem = Models.shuttle(
                Models.trucks(2)
                        .startSoc(0.65)
                        .depart(new Window(6 * HOUR, 6 * HOUR))
                        .latest(12 * HOUR),
                Models.exports(2, 7 * HOUR));
        List<ShadowPrice> prices = Models.solve(problem).shadowPrices();
        assertThat(prices)
                .extracting(ShadowPrice::station, ShadowPrice::start, ShadowPrice::value)
                .containsExactly(tuple("Port", 7 * HOUR, 7.5));
    }

    @Test
    void twoTrucksShareAGridCap() {
        Problem problem =
                Models.shuttle(Models.trucks(2).startSoc(0.65).latest(8.25 * HOUR), Models.exports(2, 7 * HOUR));
        Place port = new Place("Port", null, List.of(Charger.of(2, 400, 0.25)), 420);
        Plan plan = Models.solve(
                problem.toBuilder().places(List.of(Place.of("Depot"), port)).build());
        assertThat(plan.status().hasFullPlan()).isTrue();
        assertThat(plan.vehicles().stream()
                        .flatMap(day -> day.activities().stream())
                        .filter(Activity.Charge.class::isInstance))
                .hasSize(2)
                .allMatch(charge -> ((Activity.Charge) charge).kw() <= 210);
    }

    @Test
    void aDayWithNoLatestTimeIsStillProvedOptimal() {
        Plan plan = Models.solve(Models.shuttle(Models.trucks(1), Models.exports(2, Models.NEVER)));
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.cost().total()).isCloseTo(4.5 * 30 + 180 * 0.25, within(0.005));
    }

    @Test
    void aChargeCountsAsRestOnlyIfItIsLongEnough() {
        Fleet.Builder fleet = Models.trucks(1).startSoc(0.65).latest(12 * HOUR);
        double without = Models.cost(Models.solve(Models.shuttle(fleet, Models.exports(1, Models.NEVER))));
        double shortRest = Models.cost(Models.solve(Models.shuttle(
                fleet.rests(List.of(new RestRule.Every(900, 1.5 * HOUR))), Models.exports(1, Models.NEVER))));
        double longRest = Models.cost(Models.solve(Models.shuttle(
                fleet.rests(List.of(new RestRule.Every(2700, 1.5 * HOUR))), Models.exports(1, Models.NEVER))));
        assertThat(longRest - shortRest).isCloseTo(15, within(0.005));
        assertThat(shortRest).isBetween(without, without + 7.5);
    }

    @Test
    void aSketchWithLongerStepsIsAValidPlan() {
        Problem problem = Models.harbor(5, 3, 8).toBuilder().stepSeconds(30).build();
        List<Progress> heard = new ArrayList<>();
        Plan plan = Models.planner(problem, "columns", 50)
                .onProgress(heard::add)
                .cancelWhen(() -> !heard.isEmpty())
                .solve();
        assertThat(plan.status().hasFullPlan()).isTrue();
        assertThat(plan.vehicles().stream().flatMap(day -> day.work().stream()))
                .allMatch(activity -> activity.start() % 210 == 0);
    }

    @Test
    void aNetworkWithTooManyStationsStillGetsAPlan() {
        List<Place> places = new ArrayList<>(List.of(Place.at("Depot", 0, 0), Place.at("Port", 150, 0)));
        IntStream.range(0, 2100)
                .forEach(i -> places.add(
                        Place.at("S" + i, 1 + 3 * (i % 50), 1 + Math.floor(i / 50.0), Charger.of(1, 400, 0.25))));
        Plan plan = Models.solve(
                Models.shuttle(Models.trucks(1).latest(14 * HOUR), Models.exports(1, Models.NEVER)).toBuilder()
                        .travel(Travel.STRAIGHT_LINES)
                        .places(places)
                        .build());
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
        assertThat(plan.notes()).anyMatch(note -> note.contains("too large"));
    }

    @Test
    void placesAtTheSameSpotGetAPlanButNoProof() {
        Problem problem =
                Models.shuttle(Models.trucks(1).latest(12 * HOUR), Models.exports(2, Models.NEVER)).toBuilder()
                        .travel(Travel.STRAIGHT_LINES)
                        .places(List.of(
                                Place.at("Depot", 0, 0),
                                Place.at("Plugs", 0, 0, Charger.of(1, 800, 0.2)),
                                Place.at("Port", 60, 0)))
                        .build();
        Plan plan = Models.solve(problem);
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
        assertThat(plan.notes()).anyMatch(note -> note.contains("same spot"));
    }
}
