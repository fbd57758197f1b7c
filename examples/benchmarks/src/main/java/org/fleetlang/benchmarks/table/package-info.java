/** Results as Markdown. */
@NullMarked
package org.fleetlang.benchmarks.table;

import org.jspecify.annotations.NullMarked;
