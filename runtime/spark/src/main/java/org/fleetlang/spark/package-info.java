/** Studies on Apache Spark. */
@NullMarked
package org.fleetlang.spark;

import org.jspecify.annotations.NullMarked;
