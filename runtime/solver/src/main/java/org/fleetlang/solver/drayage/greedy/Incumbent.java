package org.fleetlang.solver.drayage.greedy;

import java.util.List;
import java.util.function.Function;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Usage;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.spi.Run;

/** The best plan of a search, in duties. It hands each better one to the run. */
public final class Incumbent {
    /** Once there is a full plan, trucks first take only the containers that cost at most so many times the average. */
    private static final double THRIFTY = 2;

    private final Instance instance;
    private final Run run;
    private final Function<List<Duty>, List<VehicleDay>> write;
    private final Greedy greedy;
    private List<Duty> duties = List.of();
    private int missing = Integer.MAX_VALUE;
    private double cost = Double.POSITIVE_INFINITY;

    public Incumbent(Instance instance, Run run, Function<List<Duty>, List<VehicleDay>> write, Pricer pricer) {
        this.instance = instance;
        this.run = run;
        this.write = write;
        greedy = new Greedy(instance, pricer, run::stopped);
    }

    /** Makes the first plans: from an earlier plan's duties, and from nothing where that may do better. */
    public void startFrom(List<Duty> earlier) {
        offerCompleted(earlier);
        boolean thriftMayPay = earlier.isEmpty() && full();
        if (thriftMayPay || (!earlier.isEmpty() && !full())) {
            offerCompleted(List.of());
        }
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
                || (plan.missing() == missing && total >= cost - leastGain())
                || !run.offer(write.apply(candidate)).drivable()) {
            return false;
        }
        duties = List.copyOf(candidate);
        missing = plan.missing();
        cost = total;
        return true;
    }

    /** Drivers on the road are not given new orders for less than the gap that the run accepts anyway. */
    private double leastGain() {
        return 1e-6 + (run.underway() == null ? 0 : run.gap() * Math.abs(cost) / 2);
    }

    /** Keeps those of some duties that fit together, lets the free trucks haul what is left, and offers that. */
    public boolean offerCompleted(List<Duty> candidate) {
        Usage plan = new Usage(instance);
        candidate.stream().filter(plan::fits).forEachOrdered(plan::add);
        if (full()) {
            greedy.extend(plan, THRIFTY * costPerContainer());
        }
        greedy.complete(plan);
        List<Duty> whole = withoutHalfDoneLoads(plan);
        if (whole.size() < plan.duties().size()) {
            plan = Usage.of(instance, whole);
            greedy.complete(plan);
        }
        return offer(plan.duties());
    }

    /** What the trucks of the best plan spend on average. */
    public double costPerContainer() {
        return duties.stream().mapToDouble(Duty::cost).sum()
                / Math.max(
                        1, duties.stream().mapToInt(duty -> duty.drops().size()).sum());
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
