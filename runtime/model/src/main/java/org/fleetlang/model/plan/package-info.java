/** Who drives where, and when and where each one charges. */
@NullMarked
package org.fleetlang.model.plan;

import org.jspecify.annotations.NullMarked;
