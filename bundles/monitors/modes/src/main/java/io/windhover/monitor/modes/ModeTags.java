package io.windhover.monitor.modes;

import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Tag;
import io.windhover.numerics.modal.Mode;
import java.util.List;

/** The tags of one measurement's modes. */
record ModeTags(String prefix) {
  private static final double PERCENT = 100;

  List<Tag> fromTheStart() {
    return List.of(count(), settled(), reason());
  }

  Tag count() {
    return Tag.count(prefix + ".Count", "Numbered modes found in the last recording");
  }

  Tag settled() {
    return Tag.flag(prefix + ".Settled", "Whether the modes' numbers are final");
  }

  Tag reason() {
    return Tag.text(prefix + ".Reason", "What was found and left out, or why nothing was");
  }

  /** Makes every tracked mode unknown, so that none keeps an earlier recording's values. */
  void forget(Tracker tracker, Result result) {
    for (int number = 1; number <= tracker.numbered().size(); number++) {
      figures(number).forEach(result::unknown);
      for (String channel : tracker.numbered().get(number - 1).look().channels()) {
        result.unknown(shape(number, channel));
      }
    }
  }

  void set(int number, Sighting sighting, Channels channels, Result result) {
    Mode mode = sighting.mode();
    result
        .set(frequency(number), mode.frequency())
        .set(frequencyScatter(number), mode.frequencyScatter())
        .set(damping(number), PERCENT * mode.damping())
        .set(dampingScatter(number), PERCENT * mode.dampingScatter());
    List<String> names = channels.names();
    for (int index = 0; index < names.size(); index++) {
      result.set(shape(number, names.get(index)), sighting.shape()[index]);
    }
  }

  private List<Tag> figures(int number) {
    return List.of(
        frequency(number), frequencyScatter(number), damping(number), dampingScatter(number));
  }

  private Tag frequency(int number) {
    return tag(number, "Frequency", "Hz", "Natural frequency");
  }

  private Tag frequencyScatter(int number) {
    return tag(number, "FrequencyScatter", "Hz", "Standard deviation of the frequency");
  }

  private Tag damping(int number) {
    return tag(number, "Damping", "%", "Damping ratio");
  }

  private Tag dampingScatter(int number) {
    return tag(number, "DampingScatter", "%", "Standard deviation of the damping ratio");
  }

  private Tag shape(int number, String channel) {
    return tag(number, "Shape." + channel, "", "Relative amplitude at " + channel);
  }

  private Tag tag(int number, String name, String unit, String meaning) {
    return Tag.number(prefix + "." + number + "." + name, unit, meaning + " of mode " + number);
  }
}
