package io.windhover.monitor.structure;

import io.windhover.api.recording.Condition;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;

/**
 * Sorts channels into groups that are analysed apart. A tower bends in two planes that turn with
 * the nacelle, so pairs of channels at one height are turned by the yaw into a fore-aft group and a
 * side-side one.
 *
 * @param placed the channels that may be paired
 */
record Axes(List<Axes.Sensor> placed) {

  static final Axes OF_THE_TOWER = new Axes(List.of());

  /** In metres. */
  private static final double SAME_HEIGHT = 0.5;

  /** The sine of the least angle within a pair. Axes that are more alike would amplify noise. */
  private static final double LEAST_SINE = 0.49;

  /** A channel with its height in metres and its azimuth in radians. */
  record Sensor(String name, Optional<Quantity> quantity, double height, double azimuth) {

    private boolean pairsWith(Sensor other) {
      return quantity.equals(other.quantity)
          && Math.abs(height - other.height) <= SAME_HEIGHT
          && Math.abs(Math.sin(other.azimuth - azimuth)) >= LEAST_SINE;
    }
  }

  private record Pair(Sensor one, Sensor other) {}

  /** Gives the mixtures of a signature's channels that make up one group, a row for each. */
  interface Group extends Function<Signature, DMatrixRMaj> {}

  static Axes ofTheNacelle(Measurement measurement) {
    List<Sensor> placed = new ArrayList<>();
    for (Channel channel : measurement.channels()) {
      if (channel.height().isPresent() && channel.azimuth().isPresent()) {
        placed.add(
            new Sensor(
                channel.name(),
                channel.unit().map(Unit::quantity),
                channel.height().getAsDouble(),
                Math.toRadians(channel.azimuth().getAsDouble())));
      }
    }
    return new Axes(placed);
  }

  /** One channel that is left over beside pairs is not used: alone it shows mostly the yaw. */
  List<Group> groups(View view) {
    List<String> single = new ArrayList<>(view.channels());
    List<Pair> pairs = new ArrayList<>();
    for (Sensor one : view.conditions().contains(Condition.YAW) ? placed : List.<Sensor>of()) {
      for (Sensor other : placed) {
        if (single.contains(one.name) && single.contains(other.name) && one.pairsWith(other)) {
          pairs.add(new Pair(one, other));
          single.removeAll(List.of(one.name, other.name));
        }
      }
    }
    List<Group> groups = new ArrayList<>();
    if (!pairs.isEmpty()) {
      groups.add(signature -> turned(signature, pairs, 0));
      groups.add(signature -> turned(signature, pairs, Math.PI / 2));
    }
    if (pairs.isEmpty() || single.size() > 1) {
      groups.add(signature -> signature.picking(single));
    }
    return groups;
  }

  /** The motion of each pair along the direction that is so many radians from the nacelle's. */
  private static DMatrixRMaj turned(Signature signature, List<Pair> pairs, double turn) {
    double along = Math.toRadians(signature.conditions().get(Condition.YAW).orElseThrow()) + turn;
    List<String> channels = signature.channels();
    DMatrixRMaj mix = new DMatrixRMaj(pairs.size(), channels.size());
    for (int row = 0; row < pairs.size(); row++) {
      Sensor one = pairs.get(row).one;
      Sensor other = pairs.get(row).other;
      double spread = Math.sin(other.azimuth - one.azimuth);
      mix.set(row, channels.indexOf(one.name), Math.sin(other.azimuth - along) / spread);
      mix.set(row, channels.indexOf(other.name), Math.sin(along - one.azimuth) / spread);
    }
    return mix;
  }
}
