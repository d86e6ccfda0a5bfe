/** Says where a structure has lost stiffness, and how much, once the structure monitor alarms. */
@NullMarked
package io.windhover.monitor.localization;

import org.jspecify.annotations.NullMarked;
