/** What is measured: the models, their records, the limits and the targets. */
@NullMarked
package org.fleetlang.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
