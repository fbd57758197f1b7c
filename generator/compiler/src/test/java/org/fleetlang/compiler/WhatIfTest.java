package org.fleetlang.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlang.compiler.Models.CORRIDOR;
import static org.fleetlang.compiler.Models.compile;
import static org.fleetlang.compiler.Models.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.language.source.Diagnostic;
import org.fleetlang.model.Closure;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Order;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Setback;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tractor.battery=400kWh                   | 300 kWh            | 400 kWh
            vehicle.Tractor.battery = 0.4 MWh        | 300 kWh            | 400 kWh
            Tractor.soc=10%..90%                     | 20 % .. 100 %      | 10 % .. 90 %
            Tractor.soc.low=5%                       | 20 %               | 5 %
            Tractor.soc.high=95%                     | 100 %              | 95 %
            Linehaul.vehicles=7                      | vehicles 3         | vehicles 7
            Linehaul.rest=30min                      | 45 min             | 30 min
            Linehaul.rest.every=4h                   | 4.5 h              | 4 h
            Linehaul.depart.high=06:00               | home West          | home West depart 00:00 .. 06:00
            Linehaul.costs.labor=9EUR/h              | home West          | home West costs { labor 9 EUR/h }
            Hub.plugs=4                              | plugs 2            | plugs 4
            Hub.power={90kW from 0%, 9kW from 80%}   | 150 kW             | { 90 kW from 0 %, 9 kW from 80 % }
            Mall.Fast.power=350kW                    | 300 kW }           | 350 kW }
            Mall.grid=1MW                            | 320 kW             | 1000 kW
            stations.power=99kW                      | power \\d+ kW      | power 99 kW
            Night=0.2EUR/kWh                         | Night \\{ 0.*      | Night 0.2 EUR/kWh
            Main.Hub=120km                           | 100 km             | 120 km
            problem.platoon.saving=13%               | along Main         | along Main platoon { saving 13 % }
            costs.lateness=50EUR/h                   | place West         | place West costs { lateness 50 EUR/h }
            costs.weights.energy=2                   | place West         | place West costs { weights { energy 2 } }
            solver.method=milp                       | place West         | place West solver { method milp }
            """)
    void aSetIsTheSameAsEditingTheModel(String set, String pattern, String edited) {
        Configuration changed = compile(CORRIDOR, set).configuration();
        assertThat(changed).isNotNull().isNotEqualTo(compile(CORRIDOR).configuration());
        assertThat(changed)
                .isEqualTo(compile(CORRIDOR.replaceAll(pattern.replace("kW }", "kW \\}"), edited))
                        .configuration());
    }

    @Test
    void pathsReachIntoStopsAndConsumption() {
        Problem problem = problem(compile(
                Models.DELIVERY,
                "Paper.pickup.during=08:00..09:00",
                "orders.deliver.for=5min",
                "Paper.pickup=Depot",
                "Truck.consumption.loaded=2kWh/km"));
        assertThat(problem.orders())
                .containsExactly(Order.of(
                        "Paper",
                        0,
                        new Stop("Depot", new Window(28_800, 32_400), 0),
                        new Stop("Zürich", Window.ALWAYS, 300)));
        assertThat(problem.fleets().get(0).vehicle())
                .extracting(Vehicle::emptyKwhPerKm, Vehicle::loadedKwhPerKm)
                .containsExactly(1.0, 2.0);
    }

    @Test
    void aScenarioAppliesOnlyWhenChosenAndBeforeTheSets() {
        Compilation base = compile(CORRIDOR + """
                scenario Crash {
                  incident Hub -> Mall during 05:00 .. 07:00 { speed 20 km/h }
                  closed Mall during 05:00 .. 09:00
                  delayed "Linehaul-3" at 05:00 by 20 min
                  drained Linehaul-1 at 06:00 by 30 kWh
                  set Tractor.battery 400 kWh
                  set Hub.plugs 0
                }""");
        assertThat(base.scenarios()).containsExactly("Crash");
        assertThat(problem(base)).isEqualTo(problem(compile(CORRIDOR)));
        Problem crash = problem(base.with(new CompileOptions("Crash", List.of("Tractor.battery=500kWh"))));
        assertThat(crash.fleets().get(0).vehicle().batteryKwh()).isEqualTo(500);
        assertThat(crash.places().get(2).chargers().get(0).plugs()).isZero();
        assertThat(crash.disruptions())
                .isEqualTo(new Disruptions(
                        List.of(new Incident("Hub", "Mall", false, new Window(18_000, 25_200), 20)),
                        List.of(new Closure("Mall", new Window(18_000, 32_400))),
                        List.of(new Setback("Linehaul-3", 18_000, 1200, 0), new Setback("Linehaul-1", 21_600, 0, 30))));
        assertThat(Models.messages(base.with(new CompileOptions("Crash", List.of("Linehaul.vehicles=2")))))
                .singleElement()
                .asString()
                .contains("has only 2");
        assertThat(Models.messages(base.with(new CompileOptions("Crahs", List.of()))))
                .containsExactly("the model has no scenario Crahs; did you mean Crash?");
    }

    @Test
    void aScenarioCancelsAndAddsJobs() {
        Compilation base = compile(Models.DELIVERY + "scenario Noon { cancel Paper, order Rush { deliver Bern } }");
        assertThat(problem(base.with(new CompileOptions("Noon", List.of()))).orders())
                .extracting(Order::name)
                .containsExactly("Rush");
    }

    @Test
    void aStudyRunsEveryCombination() {
        Compilation base = compile(
                CORRIDOR + "study Sizing { vary Tractor.battery { 250 kWh, 400 kWh } vary \"Hub\".plugs { 1 2 4 } }");
        Study study = base.studies().get(0);
        assertThat(study.runs()).isEqualTo(6);
        assertThat(study.sets(4)).containsExactly("Tractor.battery=400 kWh", "Hub.plugs=2");
        assertThat(IntStream.range(0, 6)
                        .mapToObj(run -> problem(base.with(CompileOptions.NONE.plus(study.sets(run)))))
                        .distinct())
                .hasSize(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tractor.battery          | expected PATH=VALUE
            Tractor.battery=         | expected a value after =
            Tractor.battery=400      | expected a unit such as kWh after 400
            Tractor=4                | names no single value
            Tractor.soc.high=10%     | empty range 20 % .. 10 %
            problem.platoon.size=3   | platoon lacks saving
            Hub.price=1USD/kWh       | the rest of the model is in EUR
            Linehaul.soc=5%          | outside the 20 % .. 100 %
            """)
    void aWrongSetIsShownAsItWasTyped(String set, String message) {
        assertThat(compile(CORRIDOR, set).diagnostics())
                .singleElement()
                .extracting(Diagnostic::render)
                .asString()
                .startsWith("--set:1:")
                .contains(message, set);
    }
}
