package io.windhover.cli.analysis;

import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Reading;
import java.io.IOException;
import java.util.List;

/** Where {@code analyze} puts what it finds. */
interface Report {

  /** Takes the tags of the recording's measurement, as they stand after it. */
  void add(Recording recording, List<Reading> readings);

  /** Takes all tags, as they stand at the end. */
  default void finish(List<Reading> readings) throws IOException {}
}
