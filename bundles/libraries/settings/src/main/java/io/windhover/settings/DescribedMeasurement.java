package io.windhover.settings;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** An entry of {@code measurements}. */
record DescribedMeasurement(
    String name,
    Kind kind,
    boolean firstOfKind,
    Optional<String> files,
    OptionalDouble rate,
    Optional<Instant> learningFrom,
    List<Channel> channels,
    Settings settings)
    implements Measurement {

  private static final int MAX_CHANNELS = 256;

  static Measurement read(String name, Settings section, Settings root, List<Measurement> earlier) {
    Kind kind = section.get("kind").or(Kind.STRUCTURE).choice(Kind.class);
    Settings rate = section.get("rate");
    Optional<Instant> forAll = learningFrom(root);
    return new DescribedMeasurement(
        YamlSettings.checkedName(name, section),
        kind,
        earlier.stream().noneMatch(other -> other.kind() == kind),
        section.get("files").optional(Settings::text),
        rate.isPresent() ? OptionalDouble.of(rate.number(0.001, 1e8)) : OptionalDouble.empty(),
        learningFrom(section).or(() -> forAll),
        channels(section.get("channels")),
        section);
  }

  @Override
  public String tagPrefix(String group) {
    return firstOfKind ? group : group + "." + name;
  }

  private static Optional<Instant> learningFrom(Settings parent) {
    return parent.get("learning").get("from").optional(Settings::time);
  }

  private static List<Channel> channels(Settings list) {
    if (list.list().size() > MAX_CHANNELS) {
      throw list.error("has more than the limit of " + MAX_CHANNELS + "; split the measurement");
    }
    List<Channel> channels = new ArrayList<>();
    for (Settings item : list.list()) {
      Channel channel = DescribedChannel.read(item);
      if (channels.stream().anyMatch(other -> other.name().equals(channel.name()))) {
        throw item.get("name").error(channel.name() + " names an earlier channel too; rename one");
      }
      channels.add(channel);
    }
    return List.copyOf(channels);
  }
}
