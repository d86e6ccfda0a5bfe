package io.windhover.monitor.modes;

import io.windhover.numerics.modal.Mode;
import io.windhover.numerics.modal.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Decides which of a recording's modes continues which track, for all tracks at once.
 *
 * @param yaw in degrees; NaN if unknown
 */
record Matcher(Channels channels, double yaw) {
  /** Relative changes of frequency: a usual one, the most by weather, and the most by damage. */
  private static final double USUAL = 0.02;

  private static final double NEAR = 0.05;
  private static final double FAR = 0.25;

  /** The usual change in the logarithm of the damping. */
  private static final double USUAL_DAMPING = 0.5;

  /** The modal assurance criterion that a mode needs in order to be followed beyond NEAR. */
  private static final double SAME_SHAPE = 0.8;

  /** The cost of a shape at right angles, and of one that an unmeasured turn could explain. */
  private static final double OTHER_SHAPE = 10;

  private static final double TURNED_SHAPE = 0.3;

  /** Lets a track that is usually found win against one that seldom is. */
  private static final double RARITY = 3;

  private static final double MISS = 50;

  /** For each track the index of its mode, or -1. */
  int[] match(List<Track> tracks, List<Mode> modes) {
    double[][] costs = new double[tracks.size()][modes.size() + tracks.size()];
    for (int row = 0; row < costs.length; row++) {
      Arrays.fill(costs[row], MISS);
      for (int column = 0; column < modes.size(); column++) {
        costs[row][column] = cost(tracks.get(row), modes.get(column), tracks);
      }
    }
    return Arrays.stream(Assignment.cheapest(costs))
        .map(column -> column < modes.size() ? column : -1)
        .toArray();
  }

  private double cost(Track track, Mode mode, List<Track> tracks) {
    double shift = Math.abs(Math.log(mode.frequency() / track.frequency()));
    if (shift > FAR) {
      return 2 * MISS;
    }
    int[] shared = track.shared(channels);
    double[] all = channels.weights();
    double[] weights = Arrays.stream(shared).mapToDouble(at -> all[at]).toArray();
    Shape seen = mode.shape().select(shared).weighted(weights);
    Optional<Shape> expected = track.expected(channels, yaw);
    double mac = seen.mac(expected.orElse(track.shape(channels)).weighted(weights));
    double likeness = expected.isPresent() ? mac : macWithPair(track, seen, weights, tracks);
    if (shift > NEAR && likeness < SAME_SHAPE) {
      return 2 * MISS;
    }
    double damping = Math.log(Math.max(Track.LEAST_DAMPING, mode.damping()) / track.damping());
    // A power above one keeps a pair in order when both drop by more than lies between them.
    return Math.pow(shift / USUAL, 1.5)
        + Math.pow(Math.abs(damping) / USUAL_DAMPING, 1.5)
        + OTHER_SHAPE * (1 - likeness)
        + TURNED_SHAPE * (1 - mac)
        + RARITY * (1 - (double) track.sightings() / Track.WINDOW);
  }

  /** The shapes of a close pair turn with the nacelle, but the plane that they span stays. */
  private double macWithPair(Track track, Shape seen, double[] weights, List<Track> tracks) {
    Shape own = track.shape(channels).weighted(weights);
    return tracks.stream()
            .filter(other -> !other.equals(track))
            .filter(other -> Math.abs(Math.log(other.frequency() / track.frequency())) < 2 * NEAR)
            .filter(other -> Arrays.equals(other.shared(channels), track.shared(channels)))
            .mapToDouble(other -> seen.mac(other.shape(channels).weighted(weights).without(own)))
            .max()
            .orElse(0)
        + seen.mac(own);
  }
}
