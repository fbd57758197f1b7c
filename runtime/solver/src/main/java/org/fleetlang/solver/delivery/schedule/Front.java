package org.fleetlang.solver.delivery.schedule;

import java.util.Arrays;
import org.fleetlang.solver.delivery.instance.Truck;

/** The labels at one point of a tour of which none dominates another, best score first. */
final class Front {
    private static final int CLASSES = 8;

    private final int[] kept = new int[CLASSES];
    private Label[] labels = new Label[16];
    private int size;

    int size() {
        return size;
    }

    Label get(int index) {
        return labels[index];
    }

    Front clear() {
        size = 0;
        return this;
    }

    boolean dominates(Label label, Truck truck) {
        for (int i = 0; i < size; i++) {
            if (labels[i].dominates(label, truck)) {
                return true;
            }
        }
        return false;
    }

    void add(Label label, Truck truck) {
        if (dominates(label, truck)) {
            return;
        }
        int survivors = 0;
        for (int i = 0; i < size; i++) {
            if (!label.dominates(labels[i], truck)) {
                labels[survivors++] = labels[i];
            }
        }
        size = survivors;
        insert(label);
    }

    void insert(Label label) {
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, 2 * size);
        }
        int at = size++;
        for (; at > 0 && labels[at - 1].score > label.score; at--) {
            labels[at] = labels[at - 1];
        }
        labels[at] = label;
    }

    /** Keeps the best few for each number of charges needed, and the earliest and the fullest, which may be the only way on. */
    void trim(int width) {
        if (size <= width) {
            return;
        }
        Label earliest = labels[0];
        Label fullest = labels[0];
        for (int i = 1; i < size; i++) {
            Label label = labels[i];
            if (label.chargesNeeded < earliest.chargesNeeded
                    || (label.chargesNeeded == earliest.chargesNeeded && label.time < earliest.time)) {
                earliest = label;
            }
            if (label.top > fullest.top + Driver.KWH) {
                fullest = label;
            }
        }
        Arrays.fill(kept, 0);
        int survivors = 0;
        for (int i = 0; i < size; i++) {
            Label label = labels[i];
            if (kept[label.chargesNeeded % CLASSES]++ < width || label == earliest || label == fullest) {
                labels[survivors++] = label;
            }
        }
        size = survivors;
    }
}
