package io.windhover.monitor.commissioning;

import io.windhover.api.monitor.Data;
import java.util.Arrays;
import java.util.Optional;

/**
 * How the axes that a level swings along move with the nacelle. Recordings in one wind share their
 * waves and their yaw error, so each sector of yaw counts as one observation however long it lasts.
 */
record YawEvidence(Data state, Layout layout) {

  private static final String ENTRY = "sector.";
  private static final int SECTORS = 24;
  private static final int LEAST_RECORDINGS = 2;
  private static final int MEMORY = 20;

  /** Axes repeat with each quarter turn. */
  private static final int HARMONIC = 4;

  /** In degrees. A nacelle does not face the load exactly. */
  private static final double FLOOR = 5;

  /** By so much the sectors must agree better on one behaviour than on any other. */
  private static final double LEAD = 0.3;

  /** What the axes do as the nacelle turns. */
  private enum Behaviour {
    FOLLOWING(1),
    MIRRORED(-1),
    /** As they would where waves or the tower's own shape decide. */
    FIXED(0);

    private final int turns;

    Behaviour(int turns) {
      this.turns = turns;
    }
  }

  /** {@code yaw} is in radians. */
  Data with(Sway sway, double yaw) {
    int sector = Math.floorMod(Math.round(yaw / (2 * Math.PI) * SECTORS), SECTORS);
    Data sums = sums(sector);
    for (Layout.Pair pair : layout.pairs()) {
      double axes = sway.axes(pair);
      if (Double.isFinite(axes)) {
        for (Behaviour behaviour : Behaviour.values()) {
          String key = key(pair, behaviour);
          sums =
              Resultant.in(sums, key)
                  .with(HARMONIC * (behaviour.turns * yaw - axes))
                  .limitedTo(MEMORY)
                  .addedTo(sums, key);
        }
      }
    }
    return state.with(ENTRY + sector, sums);
  }

  /** How far the pair points from its described azimuths by the yaw, from -45° to 45°. */
  Optional<Angle> offset(Layout.Pair pair) {
    return offset(pair, Behaviour.FOLLOWING);
  }

  /** Whether the pair sees the nacelle turn the wrong way. */
  boolean isMirrored(Layout.Pair pair) {
    return offset(pair, Behaviour.MIRRORED).isPresent();
  }

  private Optional<Angle> offset(Layout.Pair pair, Behaviour behaviour) {
    Resultant own = overSectors(pair, behaviour);
    boolean leads =
        Arrays.stream(Behaviour.values())
            .allMatch(
                other ->
                    other == behaviour
                        || overSectors(pair, other).agreement() + LEAD <= own.agreement());
    return leads ? own.angle(HARMONIC, FLOOR) : Optional.empty();
  }

  private Resultant overSectors(Layout.Pair pair, Behaviour behaviour) {
    Resultant all = Resultant.NONE;
    for (int sector = 0; sector < SECTORS; sector++) {
      Resultant own = Resultant.in(sums(sector), key(pair, behaviour));
      all = own.count() >= LEAST_RECORDINGS ? all.with(own.mean()) : all;
    }
    return all;
  }

  private Data sums(int sector) {
    return state.dataOrEmpty(ENTRY + sector);
  }

  private String key(Layout.Pair pair, Behaviour behaviour) {
    return layout.pairs().indexOf(pair) + "." + behaviour.name();
  }
}
