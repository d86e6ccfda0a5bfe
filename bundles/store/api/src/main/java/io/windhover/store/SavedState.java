package io.windhover.store;

import io.windhover.api.monitor.Data;
import java.time.Instant;

/**
 * A job's state.
 *
 * @param version that of its monitor's format
 * @param learningSince that of the arrival after which it was saved
 */
public record SavedState(int version, Instant learningSince, Data data) {}
