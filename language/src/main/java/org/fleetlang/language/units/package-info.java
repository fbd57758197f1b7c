/** Units, their dimensions, and conversion to km, seconds, kWh, kW, kg and hourly rates. */
@NullMarked
package org.fleetlang.language.units;

import org.jspecify.annotations.NullMarked;
