/** The engine as services of the appliance. */
@NullMarked
package io.windhover.engine.service;

import org.jspecify.annotations.NullMarked;
