/** Whether a recording is fit for analysis, and how strongly the tower vibrates. */
@NullMarked
package io.windhover.monitor.screening;

import org.jspecify.annotations.NullMarked;
