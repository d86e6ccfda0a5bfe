package io.windhover.engine;

import io.windhover.api.tag.Reading;
import java.util.List;

/**
 * How things stood with one monitor when it was through with one recording.
 *
 * @param readings all its tags on that recording's measurement
 * @param troubles what was wrong with it, as sentences
 */
public record Step(String monitor, long sequence, List<Reading> readings, List<String> troubles) {}
