/** Runs every combination of a study, and keeps the finished runs. */
@NullMarked
package org.fleetlang.study;

import org.jspecify.annotations.NullMarked;
