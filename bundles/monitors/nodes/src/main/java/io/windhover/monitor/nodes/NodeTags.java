package io.windhover.monitor.nodes;

import io.windhover.api.tag.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The tags of one measurement. */
record NodeTags(String prefix) {

  /** Those of the modes come as the modes do. */
  List<Tag> fromTheStart(boolean hints) {
    List<Tag> tags = new ArrayList<>(List.of(count(), reason()));
    if (hints) {
      tags.addAll(List.of(hint(), height()));
      Arrays.stream(ShapeIndex.values()).map(this::index).forEach(tags::add);
    }
    return tags;
  }

  Tag count() {
    return Tag.count(prefix + ".Count", "Modes found in the last signatures");
  }

  Tag reason() {
    return Tag.text(prefix + ".Reason", "What the last signatures showed, or why there were none");
  }

  Tag frequency(int number) {
    return Tag.number(prefix + "." + number + ".Frequency", "Hz", "Of mode " + number);
  }

  Tag damping(int number) {
    return Tag.number(prefix + "." + number + ".Damping", "%", "Of mode " + number);
  }

  Tag hint() {
    return Tag.text(prefix + ".Hint", "Where the mode shapes have changed, in words");
  }

  Tag height() {
    return Tag.number(prefix + ".Height", "m", "Of the sensor where the shapes have changed most");
  }

  Tag index(ShapeIndex index) {
    return Tag.number(
        prefix + "." + index.key() + "Index",
        "",
        "The largest change of " + index.words() + "; 1 is its limit");
  }
}
