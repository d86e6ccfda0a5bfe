package io.windhover.monitor.operation;

import io.windhover.api.monitor.Data;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The measured time by wind speed and yaw. Bins are centred on whole m/s, and sectors on north. */
record CaptureMatrix(Data state) {

  private static final int SECTORS = 12;
  private static final double SECTOR = 360.0 / SECTORS;

  /** For each wind: seconds in each sector, and then those of unknown yaw. */
  private static final Bins SECONDS = new Bins("capture.", SECTORS + 1);

  /** The seconds that make a cell count as covered. */
  private static final double ENOUGH = 1800;

  private static final Axis WIND = Axis.linear("Wind speed", "m/s");

  Data with(Period period) {
    double[] row = new double[SECONDS.width()];
    int sector =
        period.yaw().isPresent()
            ? Math.floorMod(Math.round(period.yaw().getAsDouble() / SECTOR), SECTORS)
            : SECTORS;
    row[sector] = period.seconds();
    return SECONDS.add(state, (int) Math.round(period.wind()), row);
  }

  /** The percentage of the cells from cut-in to cut-out that are covered; NaN without any yaw. */
  double coverage(WindLimits limits) {
    if (!hasYaw()) {
      return Double.NaN;
    }
    return IntStream.rangeClosed(
            (int) Math.round(limits.cutIn()), (int) Math.round(limits.cutOut()))
        .mapToObj(wind -> SECONDS.get(state, wind))
        .flatMapToDouble(row -> Arrays.stream(row, 0, SECTORS))
        .map(seconds -> seconds >= ENOUGH ? 100 : 0)
        .average()
        .orElse(Double.NaN);
  }

  List<Plot> plots() {
    List<double[]> rows = SECONDS.all(state);
    double[] winds = IntStream.range(0, rows.size()).asDoubleStream().toArray();
    double[] totals =
        rows.stream().mapToDouble(row -> StatUtils.sum(row) / Period.SECONDS_PER_HOUR).toArray();
    Plot distribution =
        new Plot(
            "Operation.WindDistribution",
            "Measured time by wind speed",
            WIND,
            Axis.linear("Time", "h"),
            List.of(Layer.line("Measured time", winds, totals)));
    return hasYaw() ? List.of(distribution, matrix(winds, rows)) : List.of(distribution);
  }

  private static Plot matrix(double[] winds, List<double[]> rows) {
    double[] yaws = IntStream.range(0, SECTORS).mapToDouble(sector -> sector * SECTOR).toArray();
    double[][] hours = new double[SECTORS][];
    Arrays.setAll(
        hours,
        sector ->
            rows.stream().mapToDouble(row -> row[sector] / Period.SECONDS_PER_HOUR).toArray());
    return new Plot(
        "Operation.CaptureMatrix",
        "Measured time by wind speed and yaw",
        WIND,
        Axis.linear("Yaw", "°"),
        List.of(Layer.grid("Hours", winds, yaws, hours)));
  }

  private boolean hasYaw() {
    return SECONDS.all(state).stream().anyMatch(row -> StatUtils.sum(row, 0, SECTORS) > 0);
  }
}
