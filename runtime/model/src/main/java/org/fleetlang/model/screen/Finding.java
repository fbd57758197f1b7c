package org.fleetlang.model.screen;

import org.fleetlang.model.Subject;

/**
 * Something that no plan can do.
 *
 * @param fatal whether the problem has no plan at all; otherwise the subject is one job, or a fleet that stays home
 * @param reason the cause, with its numbers
 * @param fix what would remove the cause
 */
public record Finding(boolean fatal, Subject subject, String reason, String fix) {
    public String message() {
        return reason + "; " + fix;
    }
}
