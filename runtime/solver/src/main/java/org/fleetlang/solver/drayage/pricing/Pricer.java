package org.fleetlang.solver.drayage.pricing;

import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.fleetlang.model.CostTerm;
import org.fleetlang.solver.drayage.network.FleetGraph;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Repetition;
import org.fleetlang.solver.drayage.network.Socket;

/** Answers queries, from any thread and on several. The answers do not depend on how many. */
public final class Pricer implements AutoCloseable {
    private final Instance instance;
    private final BooleanSupplier stop;
    private final Workers workers;
    private final Deque<Workspace> idle = new ConcurrentLinkedDeque<>();
    private final double[] worth;
    private final boolean[] exact;

    /** A search gives up once told to stop. */
    public Pricer(Instance instance, int threads, BooleanSupplier stop) {
        this.instance = instance;
        this.stop = stop;
        List<Group> groups = instance.groups();
        workers = new Workers(threads);
        worth = groups.stream().mapToDouble(group -> worth(group.graph())).toArray();
        exact = new boolean[groups.size()];
        groups.forEach(
                group -> exact[group.index()] = group.graph().allSockets().noneMatch(Socket::underGrid));
    }

    /** A spare kWh either comes home or need not be bought. */
    private double worth(FleetGraph graph) {
        double weight = instance.problem().weight(CostTerm.ENERGY);
        return graph.allSockets()
                .mapToDouble(socket ->
                        weight * socket.outlet().charger().pricePerKwh().min())
                .reduce(graph.wages().overnight(), Math::min);
    }

    public Workers workers() {
        return workers;
    }

    /** Whether {@link Effort#EXACT} finds the group's best day, unless it gives up. Under a grid cap only an optimistic search gives a bound. */
    public boolean exact(Group group) {
        return exact[group.index()];
    }

    public Found search(Query query) {
        return with(query, search -> search.run(query.wanted(), stop));
    }

    /** The answers, in the order of the queries. */
    public List<Found> search(List<Query> queries) {
        return workers.map(queries, this::search);
    }

    /**
     * Whether it is proved that no day that runs past the horizon beats all those within it. That is so if every truck that nears
     * the horizon is matched by one a period earlier, which could do the same from there. No price may fall during the last
     * period and the longest move before it.
     */
    public boolean nothingBeyondHorizon(Query query, Repetition repetition) {
        FleetGraph graph = query.group().graph();
        Query everything = new Query(query.group(), query.prices(), Effort.EXACT, Double.POSITIVE_INFINITY, 0);
        return graph.endsByItself()
                || (graph.allSockets().noneMatch(Charges::inexact)
                        && with(everything, search -> search.repeats(repetition, stop)));
    }

    private <R> R with(Query query, Function<Search, R> use) {
        Workspace space = Objects.requireNonNullElseGet(idle.pollFirst(), Workspace::new);
        R result = use.apply(new Search(instance, query, worth[query.group().index()], space));
        idle.addFirst(space);
        return result;
    }

    @Override
    public void close() {
        workers.close();
    }
}
