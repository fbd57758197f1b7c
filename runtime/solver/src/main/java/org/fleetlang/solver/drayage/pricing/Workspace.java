package org.fleetlang.solver.drayage.pricing;

/** The arrays of a search, which one thread uses again and again. */
final class Workspace {
    final Labels labels = new Labels();

    final Outlook outlook = new Outlook();
    private int[] offsets = new int[0];

    int[] offsets(int size) {
        if (offsets.length < size) {
            offsets = new int[size];
        }
        return offsets;
    }
}
