package org.fleetlang.solver.drayage.greedy;

import java.util.List;
import org.fleetlang.solver.drayage.network.Days;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Usage;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.spi.Run;

/** The best plan of a search, in duties. It hands each better one to the run. */
public final class Incumbent {
    private final Instance instance;
    private final Run run;
    private final Days days;
    private final Greedy greedy;
    private List<Duty> duties = List.of();
    private int missing = Integer.MAX_VALUE;
    private double cost = Double.POSITIVE_INFINITY;

    public Incumbent(Instance instance, Run run, Days days, Pricer pricer) {
        this.instance = instance;
        this.run = run;
        this.days = days;
        greedy = new Greedy(instance, pricer, run::stopped);
    }

    /** Offers duties, if they fit together and make a better plan. Tells whether they did. */
    public boolean offer(List<Duty> candidate) {
        Usage plan = new Usage(instance);
        candidate.stream().filter(plan::fits).forEachOrdered(plan::add);
        if (plan.duties().size() < candidate.size()
                || plan.stranded() > 0
                || instance.hauls().stream().anyMatch(plan::halfDone)) {
            return false;
        }
        double total = plan.cost();
        if (plan.missing() > missing
                || (plan.missing() == missing && total >= cost - 1e-6)
                || !run.offer(days.of(candidate)).drivable()) {
            return false;
        }
        duties = List.copyOf(candidate);
        missing = plan.missing();
        cost = total;
        return true;
    }

    /** Keeps those of some duties that fit together, lets the free trucks haul what is left, and offers that. */
    public boolean offerCompleted(List<Duty> candidate) {
        Usage plan = new Usage(instance);
        candidate.stream().filter(plan::fits).forEachOrdered(plan::add);
        greedy.complete(plan);
        List<Duty> whole = withoutHalfDoneLoads(plan);
        if (whole.size() < plan.duties().size()) {
            plan = Usage.of(instance, whole);
            greedy.complete(plan);
        }
        return offer(plan.duties());
    }

    private List<Duty> withoutHalfDoneLoads(Usage plan) {
        List<Duty> kept = plan.duties().stream()
                .filter(duty -> duty.drops().stream().map(instance.hauls()::get).noneMatch(plan::halfDone))
                .toList();
        return kept.size() == plan.duties().size() ? kept : withoutHalfDoneLoads(Usage.of(instance, kept));
    }

    public List<Duty> duties() {
        return duties;
    }

    public boolean full() {
        return missing == 0;
    }

    /** The cost of the best full plan, or infinity. When replanning, the fixed past is left out. */
    public double cost() {
        return full() ? cost : Double.POSITIVE_INFINITY;
    }
}
