/** Modes from ambient vibration. Start at {@link io.windhover.numerics.modal.ModalAnalysis}. */
@NullMarked
package io.windhover.numerics.modal;

import org.jspecify.annotations.NullMarked;
