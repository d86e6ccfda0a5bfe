package io.windhover.monitor.ultrasonic;

import io.windhover.api.tag.Tag;
import java.util.List;

/** The tags of one path. */
record PathTags(String path, Tag status, Tag index, Tag coherence) {

  static PathTags of(String path) {
    String prefix = prefix(path);
    return new PathTags(
        path,
        Tag.status(prefix + ".Status", "Whether the structure along this path has changed"),
        Tag.number(prefix + ".Index", "", "Change in the worst band; 1 is its limit"),
        Tag.number(prefix + ".Coherence", "", "Median coherence of the driven bands"));
  }

  static String prefix(String path) {
    return "Ultrasonic." + path;
  }

  List<Tag> all() {
    return List.of(status, index, coherence);
  }
}
