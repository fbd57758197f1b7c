package org.fleetlang.model.screen;

/** Caps the searching, so that screening stays quick on the largest models. Once it is spent, nothing more is claimed. */
final class Effort {
    private long linksLeft = 5_000_000;

    boolean spend(long links) {
        linksLeft -= links;
        return linksLeft >= 0;
    }
}
