package io.windhover.store;

import java.time.Instant;

/**
 * A recording's entry into the journal.
 *
 * @param sequence its number, from 1
 * @param fingerprint the SHA-256, in hex, of the identity that its driver gave it
 * @param time when it was measured
 * @param arrived when it was journalled, by the appliance's clock
 * @param learningSince the time of the recording that began the measurement's last learning phase
 */
public record Arrival(
    long sequence,
    String fingerprint,
    String measurement,
    String source,
    Instant time,
    Instant arrived,
    Instant learningSince) {}
