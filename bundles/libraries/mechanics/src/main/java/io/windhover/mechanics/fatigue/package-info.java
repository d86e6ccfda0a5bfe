/** What a cycle of stress does to steel, concrete and tendons. */
@NullMarked
package io.windhover.mechanics.fatigue;

import org.jspecify.annotations.NullMarked;
