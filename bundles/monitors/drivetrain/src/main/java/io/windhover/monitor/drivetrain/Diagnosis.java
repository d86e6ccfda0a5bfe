package io.windhover.monitor.drivetrain;

import io.windhover.mechanics.drivetrain.Part;
import io.windhover.mechanics.drivetrain.Signature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The verdicts of all channels of one recording, taken together. */
final class Diagnosis {

  /** Of two parts with the same orders, one is named if its sensor hears this much more. */
  private static final double LOUDER = 4;

  private final Sensors sensors;
  private final List<Finding> findings = new ArrayList<>();

  Diagnosis(Sensors sensors) {
    this.sensors = sensors;
  }

  void add(Examination examination) {
    findings.addAll(examination.findings().values());
  }

  /** Empty if no channel could search this part. */
  Optional<Finding> of(Part part) {
    return findings.stream()
        .filter(finding -> finding.signature().part().equals(part.name()))
        .map(this::settled)
        .max(Comparator.comparingDouble(Finding::index));
  }

  /** Rates cannot tell rivals apart, but separate sensors can. */
  private Finding settled(Finding finding) {
    List<Signature> remaining = new ArrayList<>();
    for (Signature rival : finding.rivals()) {
      if (watches(finding.channel(), rival)) {
        remaining.add(rival);
        continue;
      }
      Optional<Finding> theirs =
          findings.stream()
              .filter(other -> other.signature().equals(rival))
              .max(Comparator.comparingDouble(Finding::significance));
      double heard = theirs.map(Finding::significance).orElse(0.0);
      if (heard > LOUDER * finding.significance()) {
        return finding.overruledBy(theirs.orElseThrow());
      }
      if (LOUDER * heard > finding.significance()) {
        remaining.add(rival);
      }
    }
    return finding.among(remaining);
  }

  private boolean watches(String channel, Signature signature) {
    return sensors.watchedBy(channel).stream()
        .anyMatch(part -> part.name().equals(signature.part()));
  }
}
