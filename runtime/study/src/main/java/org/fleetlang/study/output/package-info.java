/** A study's results as text, CSV and a page of charts. */
@NullMarked
package org.fleetlang.study.output;

import org.jspecify.annotations.NullMarked;
