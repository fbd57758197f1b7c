/** Plans as one page that works offline. Its style sheets and scripts are resources of this package. */
@NullMarked
package org.fleetlang.report.html;

import org.jspecify.annotations.NullMarked;
