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

  private static final double GAIN_TOLERANCE = 0.15;

  /** So many samples of a withheld sensor are shown. */
  private static final int SHOWN = 750;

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
    List<String> used = sensing.map(Sensing::names).orElse(List.of());
    double worst = -1;
    int worstSensor = -1;
    for (Layout.Placed placed : gauges.layout().placed()) {
      int sensor = used.indexOf(placed.name());
      Optional<VirtualSensors.Comparison> compared =
          sensing.filter(each -> sensor >= 0).map(each -> each.sensors().withheld(sensor));
      double error = compared.map(VirtualSensors.Comparison::error).orElse(Double.NaN);
      result
          .set(
              number(placed.name(), "Error", "%", "By how much the other sensors miss it"),
              100 * error)
          .set(
              number(placed.name(), "Trac", "", "Its likeness to what the other sensors imply"),
              compared.map(VirtualSensors.Comparison::trac).orElse(Double.NaN));
      if (sensor < 0 && gauges.unfit().contains(placed.name())) {
        remarks.add(placed.name() + " is left out.");
      }
      if (error > worst) {
        worst = error;
        worstSensor = sensor;
      }
    }
    remarks.add(tuned ? "The model is tuned." : "The model is as described, and not tuned yet.");
    if (worstSensor < 0) {
      remarks.add("No sensor could be checked against the others.");
      return;
    }
    String name = used.get(worstSensor);
    String missed =
        String.format(Locale.ROOT, "the other sensors miss %s by %.0f %%", name, 100 * worst);
    if (worst > POOR) {
      problem(missed + "; check its height, azimuth, sign and scale, and the structure");
    } else {
      remarks.add("At worst, " + missed + ".");
    }
    plot(name, sensing.orElseThrow().sensors(), worstSensor, gauges.recording().seconds());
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

  private void plot(String name, VirtualSensors sensors, int sensor, double seconds) {
    VirtualSensors.Comparison compared = sensors.withheld(sensor);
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
