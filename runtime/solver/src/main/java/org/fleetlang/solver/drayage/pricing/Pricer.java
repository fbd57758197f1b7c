package org.fleetlang.solver.drayage.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fleetlang.model.CostTerm;
import org.fleetlang.solver.drayage.network.FleetGraph;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Instance;

/** Answers queries, on several threads. The answers do not depend on how many. */
public final class Pricer implements AutoCloseable {
    private final Instance instance;
    private final BooleanSupplier stop;
    private final List<Workspace> spaces;
    private final ExecutorService helpers;
    private final double[] worth;
    private final boolean[] exact;

    /** A search gives up once told to stop. */
    public Pricer(Instance instance, int threads, BooleanSupplier stop) {
        this.instance = instance;
        this.stop = stop;
        List<Group> groups = instance.groups();
        spaces = Stream.generate(Workspace::new)
                .limit(Math.max(1, Math.min(threads, groups.size())))
                .toList();
        helpers = Executors.newFixedThreadPool(Math.max(1, spaces.size() - 1), task -> {
            Thread thread = new Thread(task, "fleet-drayage-pricing");
            thread.setDaemon(true);
            return thread;
        });
        worth = groups.stream().mapToDouble(group -> worth(group.graph())).toArray();
        exact = new boolean[groups.size()];
        groups.forEach(
                group -> exact[group.index()] = group.graph().allSockets().noneMatch(Charges::inexact));
    }

    /** A spare kWh either comes home or need not be bought. */
    private double worth(FleetGraph graph) {
        double weight = instance.problem().weight(CostTerm.ENERGY);
        return graph.allSockets()
                .mapToDouble(socket ->
                        weight * socket.outlet().charger().pricePerKwh().min())
                .reduce(graph.wages().overnight(), Math::min);
    }

    /** Whether {@link Effort#EXACT} is sure to find the group's best day. If not, only an optimistic search gives a bound. */
    public boolean exact(Group group) {
        return exact[group.index()];
    }

    public Found search(Query query) {
        return search(query, spaces.get(0));
    }

    /** The answers, in the order of the queries. */
    public List<Found> search(List<Query> queries) {
        Found[] answers = new Found[queries.size()];
        AtomicInteger next = new AtomicInteger();
        Consumer<Workspace> work = space -> {
            for (int i = next.getAndIncrement(); i < answers.length; i = next.getAndIncrement()) {
                answers[i] = search(queries.get(i), space);
            }
        };
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int i = 1; i < Math.min(spaces.size(), answers.length); i++) {
            Workspace space = spaces.get(i);
            others.add(CompletableFuture.runAsync(() -> work.accept(space), helpers));
        }
        work.accept(spaces.get(0));
        others.forEach(CompletableFuture::join);
        return List.of(answers);
    }

    private Found search(Query query, Workspace space) {
        return new Search(instance, query, worth[query.group().index()], space).run(query.wanted(), stop);
    }

    @Override
    public void close() {
        helpers.shutdown();
    }
}
