/** Plans as spreadsheets. */
@NullMarked
package org.fleetlang.report.csv;

import org.jspecify.annotations.NullMarked;
