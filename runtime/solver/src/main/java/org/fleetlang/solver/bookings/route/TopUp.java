package org.fleetlang.solver.bookings.route;

import org.fleetlang.solver.bookings.instance.Supply;

/**
 * One chance to charge any amount within a stretch of time.
 *
 * @param perSecond what each second of it costs on top of the supply's own cost
 * @param late whether the charge ends with the stretch, where otherwise it starts with it
 */
record TopUp(Supply supply, double start, double end, double perSecond, boolean late) {
    /** Adds to {@code after} every level worth reaching by charging from {@code before}. */
    void apply(Front before, Front after) {
        for (int k = 0; k < before.size(); k++) {
            Segment segment = before.get(k);
            double from = segment.low();
            do {
                int piece = supply.piece(from);
                double to = piece + 1 == supply.pace.length
                        ? segment.high()
                        : Math.min(segment.high(), supply.levels[piece + 1]);
                if (to > from && segment.slope() > unitCost(piece)) {
                    // Energy is cheaper here than it was before, so bring as little as the time here allows.
                    chargeFrom(segment, from, after);
                    chargeThroughout(segment, from, to, piece, after);
                } else {
                    chargeFrom(segment, to, after);
                }
                from = to;
            } while (from < segment.high());
        }
    }

    private double unitCost(int piece) {
        return supply.unitCost[piece] + perSecond * supply.pace[piece];
    }

    private void chargeFrom(Segment source, double level, Front after) {
        double top = supply.reach(level, end - start);
        double cost = source.costAt(level);
        double from = level;
        for (int p = supply.piece(level); p < supply.pace.length && from < top - Supply.SLACK_KWH; p++) {
            double to = Math.min(top, supply.levels[p + 1]);
            after.add(new Segment(from, to, cost, unitCost(p), source, level, 0, this));
            cost += unitCost(p) * (to - from);
            from = to;
        }
    }

    /** Uses the whole stretch, from each level between two that lie in one piece of the curve. */
    private void chargeThroughout(Segment source, double lowest, double highest, int piece, Front after) {
        double level = lowest;
        double reached = supply.reach(level, end - start);
        while (level < highest - Supply.SLACK_KWH && reached < supply.high() - Supply.SLACK_KWH) {
            int target = supply.piece(reached);
            double rate = supply.pace[target] / supply.pace[piece];
            double gain = Math.min(supply.levels[target + 1] - reached, (highest - level) / rate);
            double cost = source.costAt(level) + supply.cost(level, reached, perSecond);
            double slope = unitCost(target) + rate * (source.slope() - unitCost(piece));
            after.add(new Segment(reached, reached + gain, cost, slope, source, level - rate * reached, rate, this));
            level += rate * gain;
            reached += gain;
        }
    }
}
