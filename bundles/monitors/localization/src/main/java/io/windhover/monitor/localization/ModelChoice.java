package io.windhover.monitor.localization;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.Unit;
import io.windhover.mechanics.BeamModel;
import io.windhover.mechanics.LinearModel;
import io.windhover.mechanics.Substructures;
import io.windhover.mechanics.Tower;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The model that {@code turbine.yaml} gives a measurement, or why it gives none. */
sealed interface ModelChoice {

  /** Of the beam. */
  int ELEMENTS = 30;

  /** There is a model, and channels on it. */
  record Usable(SensedModel model) implements ModelChoice {}

  /** The reason says what to add. */
  record Lacking(String reason) implements ModelChoice {}

  static ModelChoice of(Turbine turbine, Measurement measurement) {
    List<Channel> mapped =
        measurement.channels().stream().filter(channel -> dof(channel).isPresent()).toList();
    Optional<Tower> tower = Tower.of(turbine);
    if (!mapped.isEmpty()) {
      LinearModel model =
          Substructures.of(turbine)
              .orElseThrow(
                  () -> dof(mapped.get(0)).error("needs structure.substructures; add them"));
      return onMatrices(model, mapped);
    }
    if (tower.isEmpty()) {
      return new Lacking(
          "it needs structure.segments, or structure.substructures and channels with a dof");
    }
    return offTheTower(tower.get(), measurement)
        .<ModelChoice>map(Lacking::new)
        .orElseGet(() -> onBeam(tower.get(), measurement));
  }

  /** Says so if a channel's height is not on the tower. */
  static Optional<String> offTheTower(Tower tower, Measurement measurement) {
    return measurement.channels().stream()
        .filter(channel -> !tower.reaches(channel.height().orElse(0)))
        .findFirst()
        .map(
            channel ->
                String.format(
                    Locale.ROOT,
                    "channel %s is at %.1f m, but the tower reaches from 0 to %.1f m; measure from"
                        + " the foot of the lowest segment, and list every segment under"
                        + " structure.segments",
                    channel.name(),
                    channel.height().orElse(0),
                    tower.height()));
  }

  private static ModelChoice onBeam(Tower tower, Measurement measurement) {
    List<Channel> placed =
        ofOneQuantity(
            measurement.channels().stream()
                .filter(channel -> channel.height().isPresent())
                // A fibre gauge reports a length, but no motion.
                .filter(channel -> !channel.settings().get("gauge").isPresent())
                .toList());
    // Sensors at different heights, none of which has an azimuth, are taken to be in one plane.
    boolean inLine =
        placed.stream().allMatch(channel -> channel.azimuth().isEmpty())
            && placed.stream().map(Channel::height).distinct().count() == placed.size();
    List<Channel> used =
        placed.stream().filter(channel -> inLine || channel.azimuth().isPresent()).toList();
    if (used.isEmpty()) {
      return new Lacking("it needs motion sensors with a height and an azimuth");
    }
    BeamModel beam = BeamModel.of(tower.withSomeInertia(), ELEMENTS);
    return new Usable(
        new SensedModel(
            beam.inParts(),
            used.stream().map(Channel::name).toList(),
            List.of(view(beam, used, Math::cos), view(beam, used, Math::sin))));
  }

  private static RealMatrix view(BeamModel beam, List<Channel> used, DoubleUnaryOperator along) {
    double[] shares =
        used.stream()
            .mapToDouble(channel -> Math.toRadians(channel.azimuth().orElse(0)))
            .map(along)
            .toArray();
    double[][] weights =
        used.stream()
            .map(channel -> beam.weightsAt(channel.height().orElseThrow()))
            .toArray(double[][]::new);
    return MatrixUtils.createRealDiagonalMatrix(shares)
        .multiply(MatrixUtils.createRealMatrix(weights));
  }

  private static ModelChoice onMatrices(LinearModel model, List<Channel> mapped) {
    List<double[]> rows = mapped.stream().map(each -> weights(each, model.degrees())).toList();
    List<Channel> used = ofOneQuantity(mapped);
    if (used.isEmpty()) {
      return new Lacking("it needs motion sensors with a dof");
    }
    double[][] view =
        used.stream().map(channel -> rows.get(mapped.indexOf(channel))).toArray(double[][]::new);
    return new Usable(
        new SensedModel(
            model,
            used.stream().map(Channel::name).toList(),
            List.of(MatrixUtils.createRealMatrix(view))));
  }

  private static double[] weights(Channel channel, int degrees) {
    List<Settings> numbers = dof(channel).list();
    Settings given = channel.settings().get("dofFactor");
    if (numbers.isEmpty()) {
      throw dof(channel).error("needs the number of a row of the matrices, or a list of them");
    }
    List<Settings> factors = given.or(1).list();
    if (factors.size() != numbers.size()) {
      throw given.error("needs one factor for each number in dof");
    }
    double[] weights = new double[degrees];
    for (int index = 0; index < numbers.size(); index++) {
      weights[numbers.get(index).integer(1, degrees) - 1] += factors.get(index).number(-1e3, 1e3);
    }
    return weights;
  }

  private static Settings dof(Channel channel) {
    return channel.settings().get("dof");
  }

  /** Shapes have a scale for each quantity, so only the commonest kind of motion sensor counts. */
  private static List<Channel> ofOneQuantity(List<Channel> channels) {
    return Stream.of(Quantity.ACCELERATION, Quantity.VELOCITY, Quantity.DISPLACEMENT)
        .map(
            quantity ->
                channels.stream()
                    .filter(
                        each ->
                            each.unit().map(Unit::quantity).orElse(Quantity.ACCELERATION)
                                == quantity)
                    .toList())
        .max(Comparator.comparingInt(List::size))
        .orElseThrow();
  }
}
