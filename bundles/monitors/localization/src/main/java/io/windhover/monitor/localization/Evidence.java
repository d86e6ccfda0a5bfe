package io.windhover.monitor.localization;

import io.windhover.mechanics.Eigenmodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The shifts of all modes since the onset, and what the model expects of them. Every vector is
 * whitened: its entries have independent errors of size 1.
 *
 * <p>A loss is measured as added compliance {@code c}, which leaves {@code 1 / (1 + c)} of the
 * stiffness. Modes follow that much more nearly in a straight line than they follow the loss.
 */
final class Evidence {

  /** A channel counts if it is fit in this share of the recordings. */
  private static final double USUALLY = 0.6;

  /** What no averaging removes from a feature, and the share of a shift that the model misses. */
  private static final double FLOOR = 1e-4;

  private static final double MODEL_ERROR = 0.03;

  /** Correlations are estimates, so they are believed this far. */
  private static final double BELIEF = 0.9;

  /** So many recordings for each feature halve the belief. */
  private static final double SPARSE = 1;

  /**
   * The relative change of the modulus that the weather may leave: where the temperature is known,
   * for each kelvin that it has moved, and where it is not.
   */
  private static final double WEATHER = 5e-4;

  private static final double WEATHER_PER_KELVIN = 1e-4;
  private static final double UNKNOWN_WEATHER = 8e-3;

  private final SensedModel sensed;
  private final List<Plane> planes;
  private final RealMatrix whitening;

  private record Plane(double[] factors, List<ModeEvidence> modes) {}

  private Evidence(SensedModel sensed, List<Plane> planes, double weather) {
    this.sensed = sensed;
    this.planes = planes;
    whitening = inverseRoot(covariance(weather));
  }

  /** Empty while too few recordings show any mode of the model. */
  static Optional<Evidence> of(
      TunedModel tuned, List<Observation> healthy, List<Observation> present) {
    // A channel that has just been found unfit has probably been so for a while.
    List<String> channels =
        usualChannels(tuned.sensed().channels(), present).stream()
            .filter(channel -> present.get(present.size() - 1).channels().contains(channel))
            .toList();
    if (channels.isEmpty()) {
      return Optional.empty();
    }
    SensedModel sensed = tuned.sensed().on(channels);
    List<Observation> all = Stream.concat(healthy.stream(), present.stream()).toList();
    List<Plane> planes = new ArrayList<>();
    for (Tuning plane : tuned.planes()) {
      List<ModeEvidence> modes =
          plane.pairs().stream()
              .flatMap(pair -> ModeEvidence.of(pair, plane, sensed, all, healthy.size()).stream())
              .toList();
      if (!modes.isEmpty()) {
        planes.add(new Plane(plane.factors(), modes));
      }
    }
    double warming = temperature(present) - temperature(healthy);
    double weather =
        Double.isNaN(warming) ? UNKNOWN_WEATHER : Math.hypot(WEATHER, WEATHER_PER_KELVIN * warming);
    return planes.isEmpty() ? Optional.empty() : Optional.of(new Evidence(sensed, planes, weather));
  }

  static List<String> usualChannels(List<String> channels, List<Observation> observations) {
    return channels.stream()
        .filter(
            channel ->
                observations.stream().filter(each -> each.channels().contains(channel)).count()
                    > USUALLY * observations.size())
        .toList();
  }

  /** The mean in °C; NaN if it is mostly unknown. */
  static double temperature(List<Observation> observations) {
    double[] known =
        observations.stream()
            .mapToDouble(Observation::temperature)
            .filter(Double::isFinite)
            .toArray();
    return known.length > USUALLY * observations.size()
        ? Arrays.stream(known).average().orElseThrow()
        : Double.NaN;
  }

  /** The model on the channels that were used. */
  SensedModel sensed() {
    return sensed;
  }

  List<ModeEvidence> modes() {
    return planes.stream().flatMap(plane -> plane.modes.stream()).toList();
  }

  RealVector measured() {
    return whitening.operate(
        stacked(mode -> mode.shifts().stream().mapToDouble(Shift::size).toArray()));
  }

  /** The shifts for each unit of a place's compliance, or of a mass's growth, to first order. */
  RealVector slope(int part) {
    return whitening.operate(stacked(mode -> mode.slopes().get(part)));
  }

  /** The shifts if those places had gained those compliances, from the changed model's modes. */
  RealVector expected(List<Integer> places, RealVector compliances) {
    DoubleStream.Builder shifts = DoubleStream.builder();
    for (Plane plane : planes) {
      double[] factors = plane.factors.clone();
      for (int index = 0; index < places.size(); index++) {
        factors[places.get(index)] /= 1 + compliances.getEntry(index);
      }
      Eigenmodes changed = sensed.model().modes(factors);
      plane.modes.forEach(mode -> Arrays.stream(mode.expected(changed)).forEach(shifts));
    }
    return whitening.operate(new ArrayRealVector(shifts.build().toArray()));
  }

  private RealMatrix covariance(double weather) {
    RealMatrix scatter =
        MatrixUtils.createRealMatrix(
            modes().stream().flatMap(mode -> mode.scatter().stream()).toArray(double[][]::new));
    int size = scatter.getRowDimension();
    double belief = BELIEF / (1 + SPARSE * size / scatter.getColumnDimension());
    RealMatrix covariance = scatter.multiplyTransposed(scatter).scalarMultiply(belief);
    RealVector errors = stacked(mode -> mode.shifts().stream().mapToDouble(Shift::error).toArray());
    RealVector missed = stacked(Evidence::missed);
    for (int row = 0; row < size; row++) {
      covariance.setEntry(row, row, 1);
      covariance.setRowVector(
          row, covariance.getRowVector(row).ebeMultiply(errors).mapMultiply(errors.getEntry(row)));
      covariance.addToEntry(row, row, FLOOR * FLOOR + Math.pow(missed.getEntry(row), 2));
    }
    RealVector warmer =
        IntStream.range(0, sensed.model().parts())
            .filter(part -> Tuning.isAboveGround(sensed.model(), part))
            .mapToObj(part -> stacked(mode -> mode.slopes().get(part)))
            .reduce(new ArrayRealVector(size), RealVector::add)
            .mapMultiply(weather);
    return covariance.add(warmer.outerProduct(warmer));
  }

  /** An error in the model spills a part of the whole shift of a shape into each pattern. */
  private static double[] missed(ModeEvidence mode) {
    double[] shifts = mode.shifts().stream().mapToDouble(Shift::size).toArray();
    double[] missed = new double[shifts.length];
    Arrays.fill(missed, MODEL_ERROR * new ArrayRealVector(shifts, 1, shifts.length - 1).getNorm());
    missed[0] = MODEL_ERROR * shifts[0];
    return missed;
  }

  /** Through the correlations and symmetrically, so that each row stays much its own feature. */
  private static RealMatrix inverseRoot(RealMatrix covariance) {
    double[] scales = new double[covariance.getRowDimension()];
    Arrays.setAll(scales, row -> 1 / Math.sqrt(covariance.getEntry(row, row)));
    RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(scales);
    SingularValueDecomposition parts =
        new SingularValueDecomposition(scaling.multiply(covariance).multiply(scaling));
    double[] roots =
        Arrays.stream(parts.getSingularValues()).map(value -> 1 / Math.sqrt(value)).toArray();
    return parts
        .getU()
        .multiply(MatrixUtils.createRealDiagonalMatrix(roots))
        .multiply(parts.getUT())
        .multiply(scaling);
  }

  private RealVector stacked(Function<ModeEvidence, double[]> part) {
    return new ArrayRealVector(
        modes().stream().map(part).flatMapToDouble(Arrays::stream).toArray());
  }
}
