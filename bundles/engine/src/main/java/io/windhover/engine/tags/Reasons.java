package io.windhover.engine.tags;

import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import java.util.List;

/** Finds the reason that stands beside a status. */
final class Reasons {

  private Reasons() {}

  static String of(Tag status, List<Reading> readings) {
    String name = status.reason().name();
    for (Reading reading : readings) {
      if (reading.tag().name().equals(name) && reading.value() instanceof String reason) {
        return reason;
      }
    }
    return "No recording has been assessed yet";
  }
}
