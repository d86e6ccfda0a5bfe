package io.windhover.monitor.operation;

import io.windhover.api.monitor.Data;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.MathArrays;

/** Mean power against mean wind by the method of bins, modelled on IEC 61400-12-1. */
record PowerCurve(Data state) {

  /** In m/s. Bins are centred on its multiples. */
  private static final double WIDTH = 0.5;

  /** Of ten minutes each, that is the standard's half hour. */
  private static final int LEAST_RECORDINGS = 3;

  /** Recordings, seconds, and the integrals over time of wind, power and its square. */
  private static final Bins SUMS = new Bins("curve.", 5);

  /** The means of one bin in m/s and kW, and the standard deviation of its power. */
  private record Point(double wind, double power, double scatter) {

    static Point of(double[] sums) {
      double power = sums[3] / sums[1];
      return new Point(
          sums[2] / sums[1], power, Math.sqrt(Math.max(0, sums[4] / sums[1] - power * power)));
    }
  }

  /** Standstill in enough wind, be it for a fault or a storm, is no part of the curve. */
  Data with(Period period, WindLimits limits) {
    if (period.power().isEmpty() || (period.isIdle() && period.wind() > limits.cutIn())) {
      return state;
    }
    double seconds = period.seconds();
    double power = period.power().getAsDouble();
    int bin = (int) Math.round(period.wind() / WIDTH);
    return SUMS.add(
        state, bin, 1, seconds, seconds * period.wind(), seconds * power, seconds * power * power);
  }

  /** In kW, between the points on either side; NaN beyond the curve, or across a gap in it. */
  double at(double wind) {
    List<Point> points = points();
    for (int at = 1; at < points.size(); at++) {
      Point low = points.get(at - 1);
      Point high = points.get(at);
      if (wind >= low.wind && wind <= high.wind && high.wind - low.wind <= 3 * WIDTH) {
        return low.power + (high.power - low.power) * (wind - low.wind) / (high.wind - low.wind);
      }
    }
    return Double.NaN;
  }

  Optional<Plot> plot() {
    List<Point> points = points();
    if (points.isEmpty()) {
      return Optional.empty();
    }
    double[] winds = points.stream().mapToDouble(Point::wind).toArray();
    double[] powers = points.stream().mapToDouble(Point::power).toArray();
    double[] scatters = points.stream().mapToDouble(Point::scatter).toArray();
    return Optional.of(
        new Plot(
            "Operation.PowerCurve",
            "Measured power curve",
            Axis.linear("Wind speed", "m/s"),
            Axis.linear("Power", "kW"),
            List.of(
                Layer.line(
                    "A standard deviation below", winds, MathArrays.ebeSubtract(powers, scatters)),
                Layer.line(
                    "A standard deviation above", winds, MathArrays.ebeAdd(powers, scatters)),
                Layer.points("Mean power", winds, powers))));
  }

  private List<Point> points() {
    return SUMS.all(state).stream()
        .filter(sums -> sums[0] >= LEAST_RECORDINGS)
        .map(Point::of)
        .toList();
  }
}
