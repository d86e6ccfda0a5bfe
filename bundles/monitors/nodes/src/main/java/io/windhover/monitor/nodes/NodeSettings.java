package io.windhover.monitor.nodes;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The section {@code nodes} of a measurement.
 *
 * @param references the channels that trigger; empty for the first few
 * @param maxFrequency in Hz
 * @param averaged if recordings are ready signatures, the seconds that they were averaged for
 */
record NodeSettings(List<String> references, double maxFrequency, OptionalDouble averaged) {

  static final int MAX_CHANNELS = 32;
  static final int MAX_REFERENCES = 8;

  /** In Hz. For raw recordings the default keeps the signatures long in seconds. */
  private static final double MAX_HERTZ = 1e6;

  private static final double TOWER_HERTZ = 20;

  static NodeSettings of(Measurement measurement) {
    Settings section = measurement.settings().get("nodes");
    Settings listed = section.get("references");
    List<String> references = listed.list().stream().map(Settings::name).toList();
    if (references.size() > MAX_REFERENCES || Set.copyOf(references).size() < references.size()) {
      throw listed.error("takes up to " + MAX_REFERENCES + " channels, and each only once");
    }
    for (Settings reference : listed.list()) {
      if (!measurement.channels().isEmpty() && measurement.channel(reference.name()).isEmpty()) {
        throw reference.error("is none of this measurement's channels");
      }
    }
    Settings signatures = section.get("signatures");
    if (!signatures.isPresent()) {
      return new NodeSettings(references, highest(section, TOWER_HERTZ), OptionalDouble.empty());
    }
    double seconds = signatures.get("seconds").number(1, 1e7);
    if (references.isEmpty()) {
      throw listed.error("must name the channels that the node triggers on, in the file's order");
    }
    return new NodeSettings(references, highest(section, MAX_HERTZ), OptionalDouble.of(seconds));
  }

  private static double highest(Settings section, double fallback) {
    return section.get("maxFrequency").or(fallback).number(0.1, MAX_HERTZ);
  }
}
