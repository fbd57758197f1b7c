package org.fleetlang.solver.delivery.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The sites where one kind of truck can charge, and which of them are worth a detour from a leg. */
public final class Stations {
    private static final int MOST_AROUND = 24;

    /** A long leg gets sites all along it: the best of each stretch of this share of the range. */
    private static final double STRETCH = 0.125;

    /** The least time to charge one kWh anywhere. */
    public final double secondsPerKwh;

    /** The least that a kWh costs anywhere, with its time on the plug. */
    public final double cheapestKwh;

    public final double typicalPrice;

    /** What a kWh costs at a site's best outlet with its time and labor, on average over the sites. */
    final double typicalKwh;

    /** How much more a kWh can cost than the least, with the time and the labor that it takes. */
    public final double spread;

    /** Whether every outlet is always free and has the same constant power and price. */
    final boolean uniform;

    final boolean tariffs;

    private final Site[] sites;
    private final Outlet[][] outlets;
    private final Legs legs;
    private final double rangeKm;
    private final double[] nearestKm;
    private final PairCache<Site[]> around;
    private final PairCache<Site[]> between;

    /** {@code outlets} has those of each site of the instance, and none where the truck cannot charge. */
    Stations(Outlet[][] outlets, Legs legs, Battery battery, Rates rates) {
        this.outlets = outlets;
        this.legs = legs;
        List<Outlet> all = Arrays.stream(outlets).flatMap(Arrays::stream).toList();
        sites = all.stream().map(Outlet::site).distinct().toArray(Site[]::new);
        rangeKm = battery.usable() / battery.kwhPerKm(0);
        secondsPerKwh = all.stream()
                .mapToDouble(outlet -> 1 / outlet.curve().peak())
                .min()
                .orElse(1);
        cheapestKwh = all.stream()
                .mapToDouble(outlet -> outlet.price().lowest()
                        + rates.charging() / outlet.curve().peak())
                .min()
                .orElse(rates.overnight());
        typicalPrice = all.stream()
                .mapToDouble(outlet -> outlet.price().lowest())
                .average()
                .orElse(0);
        double timeRate = rates.charging() + rates.labor();
        DoubleSummaryStatistics costs = all.stream()
                .flatMapToDouble(outlet -> DoubleStream.of(
                                outlet.price().lowest(), outlet.price().highest())
                        .map(price -> price + timeRate / outlet.curve().peak()))
                .summaryStatistics();
        spread = all.isEmpty() ? 0 : costs.getMax() - costs.getMin();
        typicalKwh = Arrays.stream(sites)
                .mapToDouble(site -> Arrays.stream(outlets[site.index])
                        .mapToDouble(outlet -> outlet.price().lowest()
                                + timeRate / outlet.curve().peak())
                        .min()
                        .orElseThrow())
                .average()
                .orElse(rates.overnight());
        tariffs = all.stream().anyMatch(outlet -> !outlet.price().isConstant());
        uniform = !tariffs && all.stream().allMatch(outlet -> isPlain(outlet, all.get(0)));
        nearestKm = new double[legs.nodes()];
        int cached = sites.length == 0 ? 1 : legs.nodes();
        around = new PairCache<>(cached, this::findAround);
        between = new PairCache<>(cached, this::findBetween);
    }

    private static boolean isPlain(Outlet outlet, Outlet model) {
        return !outlet.site().restricted()
                && outlet.curve().pieces() == 1
                && outlet.curve().peak() == model.curve().peak()
                && outlet.price().lowest() == model.price().lowest();
    }

    public Site[] all() {
        return sites;
    }

    public Outlet[] outlets(Site site) {
        return outlets[site.index];
    }

    public Site at(int node) {
        return Arrays.stream(sites)
                .filter(site -> site.node == node)
                .findFirst()
                .orElseThrow();
    }

    /** The distance from a node to the nearest site, or infinity. */
    public double nearestKm(int node) {
        if (nearestKm[node] == 0) {
            double least = Double.POSITIVE_INFINITY;
            for (Site site : sites) {
                least = Math.min(least, legs.km(node, site.node));
            }
            nearestKm[node] = Math.max(least, Double.MIN_NORMAL);
        }
        return nearestKm[node];
    }

    /** The sites near a leg, least detour first. */
    public Site[] around(int from, int to) {
        return around.get(from, to);
    }

    /** Those of {@link #around} that no other site beats in every way. */
    public Site[] between(int from, int to) {
        return between.get(from, to);
    }

    private Site[] findAround(int from, int to) {
        double[] out = new double[sites.length];
        double[] in = new double[sites.length];
        double[] via = new double[sites.length];
        for (int i = 0; i < sites.length; i++) {
            out[i] = legs.km(from, sites[i].node);
            in[i] = legs.km(sites[i].node, to);
            via[i] = out[i] + in[i];
        }
        BitSet chosen = new BitSet();
        if (sites.length <= MOST_AROUND) {
            chosen.set(0, sites.length);
        } else {
            chooseLeast(via, MOST_AROUND / 2, chosen);
            chooseAlong(out, via, legs.km(from, to), chosen);
            chooseLeast(out, 1, chosen);
            chooseLeast(in, 1, chosen);
        }
        return chosen.stream()
                .filter(i -> Double.isFinite(via[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> via[i]))
                .map(i -> sites[i])
                .toArray(Site[]::new);
    }

    /** Chooses the sites with the least values, without sorting them all. */
    private static void chooseLeast(double[] values, int count, BitSet chosen) {
        int[] least = new int[count + 1];
        int size = 0;
        for (int i = 0; i < values.length; i++) {
            int at = size;
            for (; at > 0 && values[least[at - 1]] > values[i]; at--) {
                least[at] = least[at - 1];
            }
            least[at] = i;
            size = Math.min(count, size + 1);
        }
        Arrays.stream(least, 0, size).forEach(chosen::set);
    }

    private void chooseAlong(double[] out, double[] via, double legKm, BitSet chosen) {
        Map<Long, Integer> best = new HashMap<>();
        for (int i = 0; i < sites.length && legKm > 2 * STRETCH * rangeKm; i++) {
            double km = out[i];
            if (km <= legKm) {
                best.merge(
                        (long) (km / (STRETCH * rangeKm)),
                        i,
                        (known, other) -> via[other] < via[known] ? other : known);
            }
        }
        best.values().forEach(chosen::set);
    }

    private Site[] findBetween(int from, int to) {
        List<Site> kept = new ArrayList<>();
        for (Site site : around(from, to)) {
            int beaten = 0;
            for (Site other : kept) {
                if (beaten < 2
                        && legs.km(from, other.node) <= legs.km(from, site.node)
                        && legs.km(other.node, to) <= legs.km(site.node, to)
                        && offersAsMuch(other, site)) {
                    // A site where trucks may have to wait needs a second one to fall back on.
                    beaten += other.restricted() ? 1 : 2;
                }
            }
            if (beaten < 2) {
                kept.add(site);
            }
        }
        return kept.toArray(Site[]::new);
    }

    private boolean offersAsMuch(Site rival, Site site) {
        return uniform
                || Arrays.stream(outlets(site))
                        .allMatch(theirs -> Arrays.stream(outlets(rival))
                                .anyMatch(mine ->
                                        mine.curve().peak() >= theirs.curve().peak()
                                                && mine.price().highest()
                                                        <= theirs.price().lowest()));
    }
}
