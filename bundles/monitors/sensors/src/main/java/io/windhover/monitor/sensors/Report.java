package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Measurement;
import java.util.Optional;

/**
 * Puts a diagnosis into each channel's tags. A channel that passed what could be checked is OK, and
 * its reason says what could not: LEARNING would hide the appliance's own health for weeks.
 *
 * @param obstacle why only the plain checks were possible
 */
record Report(
    Measurement measurement,
    SensorSettings settings,
    Baseline baseline,
    Diagnosis diagnosis,
    Optional<String> obstacle) {

  void channel(String name, Watch watch, Result result) {
    String reason =
        watch.isSuspect()
            ? watch.reason(name, settings.persistence())
            : "No fault found." + caveat(name);
    ChannelTags.of(measurement, name)
        .set(result, watch.run().status(), reason, watch.fault(), diagnosis.index(name));
  }

  /** The plain checks are the screening monitor's, so without it nothing is known. */
  void unchecked(String name, Result result) {
    ChannelTags.of(measurement, name)
        .set(
            result,
            Status.UNKNOWN,
            "Not checked, since " + obstacle.orElseThrow() + ".",
            Fault.NONE,
            Double.NaN);
  }

  /**
   * Ends the alarm of a channel that the files no longer hold. Configured ones cannot go missing.
   */
  void absent(String name, Result result) {
    if (measurement.channels().isEmpty()) {
      ChannelTags.of(measurement, name)
          .set(result, Status.OK, "It is no longer recorded.", Fault.NONE, Double.NaN);
    }
  }

  private String caveat(String name) {
    if (obstacle.isPresent()) {
      return " Only the plain checks were made, since " + obstacle.get() + ".";
    }
    Optional<Pool> reference = baseline.reference();
    if (reference.isEmpty()) {
      return " Noise, gain, polarity, swapped cables, bias and drift are not checked until more has been learned.";
    }
    String zeros = baseline.complete() ? "" : " Bias and drift are checked once learning ends.";
    if (!reference.get().channels().contains(name)) {
      return " It was out during learning, so only the plain checks are made. Set learning.from to learn again.";
    }
    if (reference.get().channels().size() == 1) {
      return " Noise, gain and polarity cannot be checked without a second channel." + zeros;
    }
    if (!diagnosis.wasCompared(name)) {
      return " Gain, polarity and swapped cables could not be checked: no other channels show the same vibration clearly enough."
          + zeros;
    }
    return zeros;
  }
}
