package org.fleetlang.solver.drayage.pricing;

import org.fleetlang.solver.drayage.network.ChargeCurve;
import org.fleetlang.solver.drayage.network.Logbook;

/** The labels that reach one node at one step and that no other beats, the fullest battery first. */
final class Front {
    private static final double MONEY = 1e-9;

    private final Labels batch = new Labels();
    private Labels kept = new Labels();
    private Labels spare = new Labels();
    private final Logbook logbook;
    private final boolean strict;

    /** If strict, a label beats only those with the same energy. */
    Front(Logbook logbook, boolean strict) {
        this.logbook = logbook;
        this.strict = strict;
    }

    /** Where the labels of one arc are collected, the fullest first, until {@link #merge} takes them. */
    Labels batch() {
        return batch;
    }

    void merge() {
        if (batch.size == 0) {
            return;
        }
        Labels merged = spare;
        merged.size = 0;
        int old = 0;
        int fresh = 0;
        while (old < kept.size || fresh < batch.size) {
            if (fresh == batch.size || (old < kept.size && kept.kwh[old] >= batch.kwh[fresh] - ChargeCurve.KWH)) {
                append(merged, kept, old++);
            } else {
                append(merged, batch, fresh++);
            }
        }
        spare = kept;
        kept = merged;
        batch.size = 0;
    }

    /** Compares with the last label only, which is enough where all have the same logbook state. */
    private void append(Labels to, Labels from, int index) {
        int last = to.size - 1;
        if (last >= 0 && (!strict || from.kwh[index] >= to.kwh[last] - ChargeCurve.KWH)) {
            if (from.key[index] >= to.key[last] - MONEY) {
                if (logbook.covers(to.log[last], from.log[index])) {
                    return;
                }
            } else if (from.kwh[index] >= to.kwh[last] - ChargeCurve.KWH
                    && logbook.covers(from.log[index], to.log[last])) {
                to.size = last;
            }
        }
        to.add(from.kwh[index], from.key[index], from.log[index], from.origin[index]);
    }

    /**
     * Moves the front to the end of a list.
     *
     * @param grain if positive, of the labels in one band of so many kWh only the cheapest stays, and the fullest of all
     * @param optimistic whether the label that stays takes the energy of those that it replaces
     */
    void drainTo(Labels list, double grain, boolean optimistic) {
        int first = list.size;
        for (int i = 0; i < kept.size; i++) {
            if (!logbook.blank() && beaten(i, list, first)) {
                continue;
            }
            int rival = grain > 0 ? rival(i, list, optimistic ? first : first + 1, grain) : -1;
            if (rival < 0) {
                list.add(kept.kwh[i], kept.key[i], kept.log[i], kept.origin[i]);
            } else if (optimistic) {
                list.set(rival, list.kwh[rival], kept.key[i], kept.log[i], kept.origin[i]);
            } else {
                remove(list, rival);
                list.add(kept.kwh[i], kept.key[i], kept.log[i], kept.origin[i]);
            }
        }
        kept.size = 0;
    }

    private boolean beaten(int index, Labels list, int first) {
        double most = strict ? kept.kwh[index] + ChargeCurve.KWH : Double.POSITIVE_INFINITY;
        for (int other = list.size - 1; other >= first && list.kwh[other] <= most; other--) {
            if (list.key[other] <= kept.key[index] + MONEY && logbook.covers(list.log[other], kept.log[index])) {
                return true;
            }
        }
        return false;
    }

    /** A label in the same band that has nothing in its favour but a little more energy, or -1. */
    private int rival(int index, Labels list, int first, double grain) {
        double top = (Math.floor(kept.kwh[index] / grain) + 1) * grain;
        for (int other = list.size - 1; other >= first && list.kwh[other] < top; other--) {
            if (kept.key[index] <= list.key[other] && logbook.covers(kept.log[index], list.log[other])) {
                return other;
            }
        }
        return -1;
    }

    private static void remove(Labels list, int index) {
        list.size--;
        for (int i = index; i < list.size; i++) {
            list.set(i, list.kwh[i + 1], list.key[i + 1], list.log[i + 1], list.origin[i + 1]);
        }
    }
}
