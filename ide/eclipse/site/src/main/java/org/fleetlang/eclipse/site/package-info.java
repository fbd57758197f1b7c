/** Build tools: assemble an Eclipse from Maven Central's jars and publish the update site with its p2. */
@NullMarked
package org.fleetlang.eclipse.site;

import org.jspecify.annotations.NullMarked;
