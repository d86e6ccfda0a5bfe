package io.windhover.monitor.loads;

import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.mechanics.expansion.VirtualSensors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** Says how far the loads of one measurement can be trusted. */
final class Health {

  private static final Persistence LASTING = new Persistence(6, 3, 3);

  /**
   * A withheld sensor that the others miss by more than this is misplaced, or the model is wrong.
   */
  private static final double POOR = 0.5;

  /** Under this TRAC the miss may be noise, as it is in a calm. */
  private static final double SYSTEMATIC = 0.8;

  private static final double GAIN_TOLERANCE = 0.15;

  /** So many samples of a withheld sensor are shown. */
  private static final int SHOWN = 750;

  private record Check(String name, double error, double trac) {}

  private final String prefix;
  private final Result result;
  private final List<String> problems = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  Health(String prefix, Result result) {
    this.prefix = prefix;
    this.result = result;
  }

  static Tag tag(String prefix) {
    return Tag.health(
        prefix + ".Status", "Whether the loads rest on sound sensors and a fitting model");
  }

  void problem(String clause) {
    if (!problems.contains(clause)) {
      problems.add(clause);
    }
  }

  void checkGauges(Calibration calibration) {
    for (String gauge : calibration.tracked()) {
      double gain = calibration.gain(gauge);
      result
          .set(
              number(gauge, "Zero", "MPa", "What it read unloaded in the last yaw turn"),
              calibration.zero(gauge))
          .set(
              number(
                  gauge, "Gain", "", "Its amplitude in the last yaw turn over that in the first"),
              gain);
      if (Math.abs(gain - 1) > GAIN_TOLERANCE) {
        problem(
            String.format(
                Locale.ROOT,
                "gauge %s had %.2f times its first gain in the last yaw turn",
                gauge,
                gain));
      }
    }
  }

  /** Withholds each sensor in turn, and plots the one that the others miss most. */
  void checkSensors(Gauges gauges, Optional<Sensing> sensing, boolean tuned) {
    List<Check> checks = new ArrayList<>();
    for (Layout.Placed placed : gauges.layout().placed()) {
      String name = placed.name();
      Optional<VirtualSensors.Comparison> compared = sensing.flatMap(each -> each.withheld(name));
      Check check =
          compared
              .map(each -> new Check(name, each.error(), each.trac()))
              .orElse(new Check(name, Double.NaN, Double.NaN));
      result
          .set(
              number(name, "Error", "%", "By how much the other sensors miss it"),
              100 * check.error)
          .set(
              number(name, "Trac", "", "Its likeness to what the other sensors imply"), check.trac);
      if (Double.isFinite(check.error)) {
        checks.add(check);
      } else if (compared.isEmpty() && gauges.unfit().contains(name)) {
        remarks.add(name + " is left out.");
      }
    }
    remarks.add(tuned ? "The model is tuned." : "The model is as described, and not tuned yet.");
    if (checks.isEmpty()) {
      remarks.add("No sensor could be checked against the others.");
      return;
    }
    checks.sort(Comparator.comparingDouble(each -> -each.error));
    Optional<Check> wrong =
        checks.stream().filter(each -> each.error > POOR && each.trac > SYSTEMATIC).findFirst();
    Check shown = wrong.orElse(checks.get(0));
    String missed =
        String.format(
            Locale.ROOT, "the other sensors miss %s by %.0f %%", shown.name, 100 * shown.error);
    if (wrong.isPresent()) {
      problem(missed + "; check its height, azimuth, sign and scale, and the structure");
    } else {
      remarks.add("At worst, " + missed + ".");
    }
    plot(shown.name, sensing.orElseThrow(), gauges.recording().seconds());
  }

  /** Sets the status, and gives the run after this recording. */
  Persistence.Run conclude(Persistence.Run before) {
    Persistence.Run run = LASTING.next(before, !problems.isEmpty());
    String found =
        problems.isEmpty()
            ? "Every spot was counted."
            : "In the last recording, " + String.join("; ", problems) + ".";
    boolean lasting = run.status().isAlarming();
    String past = lasting && problems.isEmpty() ? " Several recent recordings had faults." : "";
    result.set(
        tag(prefix),
        lasting ? Status.WARNING : Status.OK,
        (found + past + " " + String.join(" ", remarks)).strip());
    return run;
  }

  private void plot(String name, Sensing sensing, double seconds) {
    VirtualSensors sensors = sensing.sensors();
    VirtualSensors.Comparison compared = sensing.withheld(name).orElseThrow();
    double[] measured = sensors.history(compared.measured());
    double[] implied = sensors.history(compared.implied());
    double rms = Math.sqrt(StatUtils.sumSq(measured) / measured.length);
    int start = Math.max(0, (measured.length - SHOWN) / 2);
    Supplier<IntStream> shown =
        () -> IntStream.range(start, Math.min(measured.length, start + SHOWN));
    double[] times = shown.get().mapToDouble(at -> at * seconds / measured.length).toArray();
    result.plot(
        new Plot(
            prefix + ".Withheld",
            name + " against what the other sensors imply",
            Axis.linear("Time", "s"),
            Axis.linear("Reading over its RMS", ""),
            List.of(
                Layer.line(
                    "Measured", times, shown.get().mapToDouble(at -> measured[at] / rms).toArray()),
                Layer.line(
                    "Implied",
                    times,
                    shown.get().mapToDouble(at -> implied[at] / rms).toArray()))));
  }

  private Tag number(String channel, String last, String unit, String description) {
    return Tag.number(prefix + "." + channel + "." + last, unit, description);
  }
}
