/** Runs methods and peer solvers side by side, and prints their results as Markdown. */
@NullMarked
package org.fleetlang.benchmarks;

import org.jspecify.annotations.NullMarked;
