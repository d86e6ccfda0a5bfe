package io.windhover.monitor.structure;

import io.windhover.api.recording.Conditions;
import java.time.Instant;

/** What one indicator makes of one recording. */
record Sample(Instant time, Conditions conditions, double[] values) {}
