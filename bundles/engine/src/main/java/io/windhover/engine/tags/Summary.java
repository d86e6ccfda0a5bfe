package io.windhover.engine.tags;

import io.windhover.api.appliance.Appliance.Health;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Sums up many statuses as the worst of them, with the reasons of those that are that bad. */
final class Summary {

  private static final int REASONS_SHOWN = 3;

  private Summary() {}

  static Health ofTurbine(List<Reading> findings) {
    List<Health> parts = parts(findings, Tag.Type.STATUS);
    return parts.isEmpty()
        ? new Health("Turbine", Status.UNKNOWN, "No monitor has reported yet")
        : worst("Turbine", parts, "Nothing is found wrong");
  }

  static Health ofAppliance(List<Reading> findings, Collection<Health> reported) {
    List<Health> parts = new ArrayList<>(reported);
    // An appliance that merely waits for its first recording is in good health.
    parts.addAll(
        parts(
            findings.stream().filter(reading -> reading.quality() != Quality.WAITING).toList(),
            Tag.Type.HEALTH));
    return worst("Appliance", parts, "Every part is working");
  }

  private static List<Health> parts(List<Reading> findings, Tag.Type type) {
    List<Health> parts = new ArrayList<>();
    for (Reading reading : findings) {
      if (reading.tag().type() == type && reading.value() instanceof Status status) {
        String name = reading.tag().name();
        String subject = name.substring(0, name.lastIndexOf('.'));
        parts.add(new Health(subject, status, Reasons.of(reading.tag(), findings)));
      }
    }
    return parts;
  }

  private static Health worst(String whole, List<Health> parts, String allWell) {
    Status worst =
        parts.stream().map(Health::status).reduce(Status.OK, (a, b) -> b.isWorseThan(a) ? b : a);
    if (worst == Status.OK) {
      return new Health(whole, worst, allWell);
    }
    List<Health> culprits = parts.stream().filter(part -> part.status() == worst).toList();
    String reasons =
        culprits.stream()
            .limit(REASONS_SHOWN)
            .map(part -> part.part() + ": " + part.reason())
            .collect(Collectors.joining(" | "));
    int more = culprits.size() - REASONS_SHOWN;
    return new Health(whole, worst, more > 0 ? reasons + " | and " + more + " more" : reasons);
  }
}
