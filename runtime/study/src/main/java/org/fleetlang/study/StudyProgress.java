package org.fleetlang.study;

import org.fleetlang.model.text.Words;

/**
 * Where a study stands.
 *
 * @param done the runs that are finished, reused ones included
 */
public record StudyProgress(int done, int runs, int reused, double seconds) {

    /** Such as "12 of 40 runs, 5 reused, about 2.5 min left". */
    public String describe() {
        String text = done + " of " + Words.count(runs, "run") + (reused == 0 ? "" : ", " + reused + " reused");
        if (done == reused || done == runs) {
            return text;
        }
        return text + ", about " + Words.duration(Math.ceil(seconds / (done - reused) * (runs - done))) + " left";
    }
}
