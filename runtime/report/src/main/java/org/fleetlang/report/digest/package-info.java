/** What every report says about a plan, worked out once from the checker's replay. */
@NullMarked
package org.fleetlang.report.digest;

import org.jspecify.annotations.NullMarked;
