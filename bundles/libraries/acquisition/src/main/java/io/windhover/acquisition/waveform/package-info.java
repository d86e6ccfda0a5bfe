/** From a live source's samples to recordings: scaled, decimated, cut and handed to the journal. */
@NullMarked
package io.windhover.acquisition.waveform;

import org.jspecify.annotations.NullMarked;
