package io.windhover.engine.replay;

import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Reading;
import java.util.List;

/**
 * A recording that all monitors are through with.
 *
 * @param readings the tags of its measurement as they stood after it, by name
 * @param failures the monitors that cannot start, or had failed on a measurement's last recording
 */
public record Assessed(Recording recording, List<Reading> readings, List<String> failures) {}
