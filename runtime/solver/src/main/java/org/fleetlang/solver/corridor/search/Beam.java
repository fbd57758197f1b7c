package org.fleetlang.solver.corridor.search;

import org.fleetlang.solver.corridor.trip.Mission;

/** The most promising labels at a stop, best first. Of labels that are much alike it keeps one, so that the rest differ. */
final class Beam {
    private static final double ALIKE_SECONDS = 240;
    private static final double ALIKE_SHARE = 0.04;

    private final Label[] labels;
    private final double alikeKwh;
    private final double labor;
    private final double margin;
    private int size;

    Beam(Mission mission, int width, double margin) {
        this.margin = margin;
        labels = new Label[width];
        alikeKwh = ALIKE_SHARE * (mission.high - mission.low);
        labor = mission.prices.labor();
    }

    int size() {
        return size;
    }

    Label get(int rank) {
        return labels[rank];
    }

    /** Whether a label with this score has a chance. */
    boolean admits(double score) {
        return size == 0
                || (score <= labels[0].score + margin && (size < labels.length || score < labels[size - 1].score));
    }

    /** Whether a label is near enough to the best to go on. */
    boolean promising(int rank) {
        return labels[rank].score <= labels[0].score + margin;
    }

    void add(Label label) {
        int rank = 0;
        for (; rank < size && labels[rank].score <= label.score; rank++) {
            if (covers(labels[rank], label)) {
                return;
            }
        }
        int kept = rank;
        for (int worse = rank; worse < size; worse++) {
            if (!covers(label, labels[worse])) {
                labels[kept++] = labels[worse];
            }
        }
        size = Math.min(kept + 1, labels.length);
        if (rank < size) {
            System.arraycopy(labels, rank, labels, rank + 1, size - rank - 1);
            labels[rank] = label;
        }
    }

    private boolean covers(Label better, Label worse) {
        double wait = worse.time - better.time;
        if (wait < -ALIKE_SECONDS || better.kwh < worse.kwh - alikeKwh) {
            return false;
        }
        double idle = wait > ALIKE_SECONDS ? labor * wait : 0;
        boolean alike = better.kwh <= worse.kwh + alikeKwh && better.score + idle <= worse.score;
        if (!alike && better.cost + idle > worse.cost) {
            return false;
        }
        for (int rule = 0; rule < better.debts.length; rule++) {
            if (better.debts[rule] > worse.debts[rule] + ALIKE_SECONDS) {
                return false;
            }
        }
        return true;
    }
}
