package org.fleetlang.solver.delivery.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.search.Solution;
import org.fleetlang.solver.delivery.search.Tour;

/** The paper's coarse level: ants build whole plans by its equation 20 and lay pheromone by 21 and 22. */
public final class Colony {
    /** The paper's trucks leave at 08:00, 10:00 and so on. */
    private static final double DEPARTURE_GRID = 7200;

    /** Keeps the attraction of a stop at the same place finite. */
    private static final double NEAREST_KM = 0.001;

    private final Instance instance;
    private final Settings settings;
    private final SplittableRandom random;
    private final double allRevenue;

    /** By stop plus one, so that 0 stands for home. */
    private final double[][] pheromone;

    /** Equation 20's numerators in this round; 0 where not yet worked out. */
    private final double[][] attraction;

    private final double[] wheel;
    private Solution elite;

    /** The number of ants and the paper's alpha, beta, rho and Q. */
    public record Settings(int ants, double alpha, double beta, double evaporation, double deposit) {}

    /** The first elite ant is given, so that the colony never ends up worse. */
    public Colony(Solution first, Settings settings, long seed) {
        this.settings = settings;
        instance = first.instance;
        elite = first;
        random = new SplittableRandom(seed);
        allRevenue = Arrays.stream(instance.jobs).mapToDouble(Job::revenue).sum();
        int size = 2 * instance.jobs.length + 1;
        pheromone = new double[size][size];
        attraction = new double[size][size];
        wheel = new double[size];
        for (double[] row : pheromone) {
            Arrays.fill(row, settings.ants * trailOf(first));
        }
    }

    public Solution elite() {
        return elite;
    }

    /** Lets all ants search, then updates the pheromone. */
    public void round(BooleanSupplier stopped) {
        Solution[] ants = new Solution[settings.ants];
        for (int ant = 0; ant < ants.length; ant++) {
            if (stopped.getAsBoolean()) {
                return;
            }
            ants[ant] = Dispatch.of(
                    instance, this::spin, DEPARTURE_GRID, 1 + random.nextInt(1 + elite.size() / 4), stopped);
            elite = ants[ant].isBetterThan(elite) ? ants[ant] : elite;
        }
        for (int from = 0; from < pheromone.length; from++) {
            for (int to = 0; to < pheromone.length; to++) {
                pheromone[from][to] = Math.max(Double.MIN_NORMAL, (1 - settings.evaporation) * pheromone[from][to]);
            }
            Arrays.fill(attraction[from], 0);
        }
        Arrays.stream(ants).filter(ant -> ant.missing() <= elite.missing()).forEach(this::lay);
        lay(elite);
    }

    private void lay(Solution ant) {
        double trail = trailOf(ant);
        for (Tour tour : ant.tours()) {
            int from = 0;
            for (int stop : tour.stops) {
                pheromone[from][stop + 1] += trail;
                from = stop + 1;
            }
            pheromone[from][0] += trail;
        }
    }

    /** Revenue counts as a cost where it is forgone, which keeps the divisor positive. */
    private double trailOf(Solution ant) {
        return settings.deposit / Math.max(0.01, ant.cost() + allRevenue);
    }

    private int spin(Route route, Truck truck, List<Integer> targets) {
        int from = route.last() + 1;
        double total = 0;
        for (int i = 0; i < targets.size(); i++) {
            int to = targets.get(i) + 1;
            if (attraction[from][to] == 0) {
                double km = Math.max(NEAREST_KM, route.kmTo(to == 0 ? truck.finish : truck.stops.node[to - 1]));
                attraction[from][to] =
                        StrictMath.pow(pheromone[from][to], settings.alpha) * StrictMath.pow(km, -settings.beta);
            }
            total += attraction[from][to];
            wheel[i] = total;
        }
        double mark = random.nextDouble() * total;
        int chosen = 0;
        while (chosen < targets.size() - 1 && wheel[chosen] <= mark) {
            chosen++;
        }
        return chosen;
    }
}
