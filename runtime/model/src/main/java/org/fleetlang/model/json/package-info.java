/** Configurations and plans as JSON. Their schemas are resources of this package. */
@NullMarked
package org.fleetlang.model.json;

import org.jspecify.annotations.NullMarked;
