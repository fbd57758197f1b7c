/** The .fleet language: its Xtext grammar, and the services that Xtext's tools need to run it. */
@NullMarked
package org.fleetlang.language;

import org.jspecify.annotations.NullMarked;
