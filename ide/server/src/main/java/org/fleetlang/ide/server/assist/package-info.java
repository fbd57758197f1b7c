/** Help with writing: completion, templates, hovers, quick fixes and formatting. */
@NullMarked
package org.fleetlang.ide.server.assist;

import org.jspecify.annotations.NullMarked;
