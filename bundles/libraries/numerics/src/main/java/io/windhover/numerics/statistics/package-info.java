/** What is usual among healthy observations, and where unusual begins. */
@NullMarked
package io.windhover.numerics.statistics;

import org.jspecify.annotations.NullMarked;
