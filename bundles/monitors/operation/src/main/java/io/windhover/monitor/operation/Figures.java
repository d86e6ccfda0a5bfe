package io.windhover.monitor.operation;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Tag;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the monitor publishes.
 *
 * @param ratedPower in kW
 */
record Figures(WindLimits limits, OptionalDouble ratedPower) {

  private static final Tag TIME =
      Tag.number("Operation.MeasuredTime", "h", "Recorded time with known wind and power");
  private static final Tag DOWNTIME =
      Tag.number(
          "Operation.Downtime", "h", "Measured time with no power between cut-in and cut-out");
  private static final Tag AVAILABILITY =
      Tag.number("Operation.Availability", "%", "The share of measured time that was no downtime");
  private static final Tag RECENT =
      Tag.number(
          "Operation.RecentAvailability",
          "%",
          "Availability in the last " + Production.RECENT_DAYS + " days");
  private static final Tag CAPACITY =
      Tag.number("Operation.CapacityFactor", "%", "Mean power in measured time, over rated power");
  private static final Tag WIND =
      Tag.number("Operation.MeanWindSpeed", "m/s", "Mean wind in measured time");
  private static final Tag EXPECTED =
      Tag.number("Operation.ExpectedPower", "kW", "The power curve at the last recording's wind");
  private static final Tag COVERAGE =
      Tag.number(
          "Operation.CaptureCoverage",
          "%",
          "Cells of the capture matrix with half an hour or more");

  List<Tag> tags() {
    return List.of(TIME, DOWNTIME, AVAILABILITY, RECENT, CAPACITY, WIND, EXPECTED, COVERAGE);
  }

  void set(Data state, Instant now, Optional<Double> wind, Result result) {
    Production production = new Production(state);
    result
        .set(TIME, production.hours())
        .set(DOWNTIME, production.hours() > 0 ? production.hoursDown() : Double.NaN)
        .set(AVAILABILITY, production.availability())
        .set(RECENT, production.recentAvailability(now))
        .set(CAPACITY, 100 * production.meanPower() / ratedPower.orElse(Double.NaN))
        .set(WIND, production.meanWind())
        .set(EXPECTED, wind.map(new PowerCurve(state)::at).orElse(Double.NaN))
        .set(COVERAGE, new CaptureMatrix(state).coverage(limits));
  }

  void plot(Data state, Result result) {
    new CaptureMatrix(state).plots().forEach(result::plot);
    new PowerCurve(state).plot().ifPresent(result::plot);
  }
}
