package org.fleetlang.solver.drayage.milp;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Logbook;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Terms;

/** One truck's departure window and rest rules. */
final class DrivingRules {
    private final Group group;
    private final int last;
    private final Program program;
    private final Names names;

    DrivingRules(Group group, Program program, Names names) {
        this.group = group;
        this.program = program;
        this.names = names;
        last = group.graph().lastStep();
    }

    void add(TruckFlow truck) {
        Logbook logbook = group.graph().logbook();
        if (logbook.blank()) {
            return;
        }
        Terms[] driving = Stream.generate(Terms::new).limit(last).toArray(Terms[]::new);
        Terms early = new Terms();
        for (int step = group.first(); step < last; step++) {
            for (TruckFlow.Choice choice : truck.choices(step)) {
                if (choice.kind() == Kind.DRIVE) {
                    IntStream.range(step, choice.end()).forEach(busy -> driving[busy].add(choice.variable(), 1));
                    early.add(choice.variable(), step <= logbook.lastDeparture() ? 1 : 0);
                }
            }
        }
        addWindow(driving, early, logbook.lastDeparture());
        logbook.rules().stream().filter(rule -> rule.pause() > 0).forEach(rule -> addRest(driving, rule));
    }

    private void addWindow(Terms[] driving, Terms early, int lastDeparture) {
        if (lastDeparture + 1 < last) {
            int left = program.addVariable(0, 1, 0, names.say("left_in_time"));
            program.addAtMost(Terms.of(left, 1).add(early, -1), 0, names.say("leaves"));
            for (int step = Math.max(group.first(), lastDeparture + 1); step < last; step++) {
                program.addAtMost(Terms.of(left, -1).add(driving[step], 1), 0, names.at(step, "has_left"));
            }
        }
    }

    /** A counter of steps driven, which may start again after enough steps without driving. */
    private void addRest(Terms[] driving, Logbook.Rule rule) {
        String name = "rest" + rule.driving();
        Terms before = new Terms();
        for (int step = group.first(); step < last; step++) {
            int rested = program.addVariable(0, 1, 0, names.at(step, name, "taken"));
            for (int pause = Math.max(group.first(), step + 1 - rule.pause()); pause <= step; pause++) {
                program.addAtMost(Terms.of(rested, 1).add(driving[pause], 1), 1, names.at(step, name, "pause"));
            }
            int driven = program.addVariable(0, rule.driving(), 0, names.at(step, name, "driven"));
            program.addAtLeast(
                    Terms.of(driven, 1).add(before, -1).add(driving[step], -1).add(rested, rule.driving()),
                    0,
                    names.at(step, name, "counts"));
            before = Terms.of(driven, 1);
        }
    }
}
