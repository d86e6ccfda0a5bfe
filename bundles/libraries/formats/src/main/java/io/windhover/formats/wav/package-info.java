/** Reads WAV. */
@NullMarked
package io.windhover.formats.wav;

import org.jspecify.annotations.NullMarked;
