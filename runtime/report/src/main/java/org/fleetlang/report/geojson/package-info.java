/** Plans as map layers. */
@NullMarked
package org.fleetlang.report.geojson;

import org.jspecify.annotations.NullMarked;
