/** Plans for people: the terminal summary, the itineraries and the files of an output folder. */
@NullMarked
package org.fleetlang.report;

import org.jspecify.annotations.NullMarked;
