/** What is known now: tags, the appliance's health, and alarms. */
@NullMarked
package io.windhover.engine.tags;

import org.jspecify.annotations.NullMarked;
