package org.fleetlang.solver.relax;

import java.util.function.IntFunction;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Subject;

/**
 * One limit that can be eased by degrees.
 *
 * @param mostSteps the furthest that it is worth easing
 * @param eased the problem with the limit eased by so many steps
 * @param wording that change, as a user would make it
 */
record Relaxation(Subject subject, int mostSteps, IntFunction<Problem> eased, IntFunction<String> wording) {}
