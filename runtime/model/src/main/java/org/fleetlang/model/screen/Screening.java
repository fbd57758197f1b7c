package org.fleetlang.model.screen;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Job;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Subject;
import org.fleetlang.model.physics.Network;

/**
 * Looks for what is impossible even for one vehicle with nothing else to do and every plug free. Each finding is a proof; finding
 * nothing proves nothing.
 */
public final class Screening {
    private Screening() {}

    public static List<Finding> of(Problem problem) {
        Network network = new Network(problem);
        List<Fleet> fleets =
                problem.fleets().stream().filter(fleet -> fleet.count() > 0).toList();
        List<Finding> findings = new ArrayList<>();
        if (problem.kind() == ProblemKind.CORRIDOR) {
            CorridorScreen corridor = new CorridorScreen(problem, network);
            fleets.forEach(fleet -> corridor.screen(fleet, findings));
            return findings;
        }
        JobScreen screen = new JobScreen(problem, network);
        for (Fleet fleet : fleets) {
            Obstacle obstacle = screen.obstacle(fleet, List.of(), 0);
            if (obstacle != null) {
                findings.add(new Finding(
                        false,
                        Subject.of(fleet, "finish"),
                        "fleet " + fleet.name() + " cannot be used: " + obstacle.reason(),
                        obstacle.fix()));
            }
        }
        for (Job job : problem.jobs()) {
            Obstacle obstacle = screen.obstacle(job, fleets);
            if (obstacle != null) {
                Subject subject = Subject.of(job, obstacle.property());
                findings.add(new Finding(
                        false,
                        subject,
                        subject.declaration() + " " + job.name() + " cannot be served: " + obstacle.reason(),
                        obstacle.fix()));
            }
        }
        return findings;
    }
}
