/** What a study varies, and what each run gave. */
@NullMarked
package org.fleetlang.study.result;

import org.jspecify.annotations.NullMarked;
