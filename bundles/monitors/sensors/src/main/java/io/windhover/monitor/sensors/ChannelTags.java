package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import java.util.List;
import java.util.stream.Stream;

/** The tags of one channel. */
record ChannelTags(Tag status, Tag fault, Tag index) {

  private static final List<String> FAULTS = Stream.of(Fault.values()).map(Fault::name).toList();

  static ChannelTags of(Measurement measurement, String channel) {
    String prefix = prefix(measurement) + "." + channel;
    return new ChannelTags(
        Tag.health(prefix + ".Status", "Whether this sensor can be trusted"),
        Tag.choice(prefix + ".Fault", FAULTS, "What is wrong with this sensor"),
        Tag.number(prefix + ".Index", "", "The worst of this sensor's checks; 1 is the limit"));
  }

  static String prefix(Measurement measurement) {
    return measurement.tagPrefix("Sensors");
  }

  List<Tag> all() {
    return List.of(status, fault, index);
  }

  void set(Result result, Status now, String reason, Fault kind, double worst) {
    result.set(status, now, reason).set(fault, kind.name()).set(index, worst);
  }
}
