/** What the tests of all modules share. */
@NullMarked
package io.windhover.testkit;

import org.jspecify.annotations.NullMarked;
