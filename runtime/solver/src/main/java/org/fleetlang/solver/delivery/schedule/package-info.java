/** Turns an order of stops into a day: stations, amounts, departure, waiting and rests. */
@NullMarked
package org.fleetlang.solver.delivery.schedule;

import org.jspecify.annotations.NullMarked;
