package io.windhover.simulation;

import io.windhover.api.recording.Recording;
import io.windhover.api.settings.Settings;
import io.windhover.simulation.sensors.Defect;
import io.windhover.simulation.sensors.SensorFault;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A sensor of one measurement fails. A failure that grows blends into the healthy samples. */
record SensorFailure(String measurement, SensorFault fault, Onset onset) implements Fault {

  private static final List<String> KINDS =
      Stream.concat(Stream.of(Defect.values()).map(Defect::key), Stream.of(SensorFault.Swap.KEY))
          .toList();

  private static final String SIZE = "[-+]?\\d+(?:\\.\\d+)?";

  /** Whether the text after the first colon is a kind of sensor fault. */
  static boolean isMeant(String text) {
    List<String> parts = Stream.of(text.strip().split("[:@]", 3)).toList();
    return parts.size() > 1 && KINDS.contains(parts.get(1).toLowerCase(Locale.ROOT));
  }

  static SensorFailure read(Settings item, List<Source> sources) {
    Settings channel = item.get("channel");
    Settings kind = item.get("fault");
    Source source = owner(channel.text(), sources, channel::error);
    if (kind.text().equalsIgnoreCase(SensorFault.Swap.KEY)) {
      Settings partner = item.get("with");
      return new SensorFailure(
          source.measurement().name(),
          swap(channel.text(), partner.text(), source, partner::error),
          Onset.read(item));
    }
    Defect defect = defect(kind.text(), kind::error);
    double size =
        item.get("size").or(defect.usualSize()).number(defect.leastSize(), defect.greatestSize());
    return new SensorFailure(
        source.measurement().name(),
        new SensorFault.Single(channel.text(), defect, size),
        Onset.read(item));
  }

  /** Reads {@code channel:kind:size@first+over}; all after the kind may be left out. */
  static SensorFailure parse(String text, List<Source> sources) {
    FaultSpec spec =
        new FaultSpec(
            text,
            "([^:]+):([A-Za-z]+)((?::[^:@]+)?)",
            "write channel:kind:size@recording, such as n66:gain:0.7@100");
    String channel = spec.part(1);
    String argument = spec.part(3).replace(":", "");
    Source source = owner(channel, sources, spec::refusal);
    if (spec.part(2).equalsIgnoreCase(SensorFault.Swap.KEY)) {
      return new SensorFailure(
          source.measurement().name(),
          swap(channel, argument, source, spec::refusal),
          spec.onset());
    }
    Defect defect = defect(spec.part(2), spec::refusal);
    double size =
        argument.isEmpty()
            ? defect.usualSize()
            : argument.matches(SIZE) ? Double.parseDouble(argument) : Double.NaN;
    if (!(size >= defect.leastSize() && size <= defect.greatestSize())) {
      throw spec.refusal(
          "the size must be a number from "
              + FaultSpec.plain(defect.leastSize())
              + " to "
              + FaultSpec.plain(defect.greatestSize()));
    }
    return new SensorFailure(
        source.measurement().name(), new SensorFault.Single(channel, defect, size), spec.onset());
  }

  /** The recording with each failure that has set in, in the order in which they were given. */
  static Recording spoil(Recording healthy, Scene scene) {
    Recording recording = healthy;
    for (SensorFailure failure : among(scene.faults())) {
      double progress = failure.onset.progress(scene.index());
      if (progress > 0 && failure.measurement.equals(healthy.measurement())) {
        recording =
            failure.fault.applyTo(
                recording, progress, scene.seed().split(failure.label()).random());
      }
    }
    return recording;
  }

  /** How far each planned failure has come, from 0 to 1. */
  static Map<String, Double> progress(List<Fault> faults, int index) {
    Map<String, Double> progress = new LinkedHashMap<>();
    among(faults)
        .forEach(each -> progress.merge(each.label(), each.onset.progress(index), Math::max));
    return Collections.unmodifiableMap(progress);
  }

  @Override
  public String describe(int index, Schedule schedule) {
    return fault.describe() + onset.since(schedule);
  }

  private String label() {
    return fault.channel() + "." + fault.key();
  }

  private static List<SensorFailure> among(List<Fault> faults) {
    return faults.stream()
        .filter(SensorFailure.class::isInstance)
        .map(SensorFailure.class::cast)
        .toList();
  }

  private static Source owner(
      String channel, List<Source> sources, Function<String, RuntimeException> refusal) {
    List<String> all = sources.stream().flatMap(source -> source.channels().stream()).toList();
    return sources.stream()
        .filter(source -> source.channels().contains(channel))
        .findFirst()
        .orElseThrow(
            () ->
                refusal.apply(
                    "no channel "
                        + channel
                        + " is simulated; use one of "
                        + String.join(", ", all)));
  }

  private static Defect defect(String kind, Function<String, RuntimeException> refusal) {
    return Stream.of(Defect.values())
        .filter(defect -> defect.key().equalsIgnoreCase(kind))
        .findFirst()
        .orElseThrow(() -> refusal.apply("a sensor's fault is one of " + String.join(", ", KINDS)));
  }

  private static SensorFault swap(
      String channel, String partner, Source source, Function<String, RuntimeException> refusal) {
    List<String> others = source.channels().stream().filter(name -> !name.equals(channel)).toList();
    if (!others.contains(partner)) {
      throw refusal.apply(
          "name the channel that it is swapped with, one of " + String.join(", ", others));
    }
    return new SensorFault.Swap(channel, partner);
  }
}
