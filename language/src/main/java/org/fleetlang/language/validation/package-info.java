/** The checks of a model: each property against the schema, then one small set of rules for each topic. */
@NullMarked
package org.fleetlang.language.validation;

import org.jspecify.annotations.NullMarked;
