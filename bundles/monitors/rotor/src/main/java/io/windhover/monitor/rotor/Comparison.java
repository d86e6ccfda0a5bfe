package io.windhover.monitor.rotor;

import io.windhover.api.monitor.Persistence;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Names ice or a loss of stiffness from the {@link Changes}. More mass makes a blade sag further
 * under its weight; less stiffness does that too, and lets the thrust bend it further as well.
 *
 * @param window how many recordings are compared
 * @param least the smallest change that counts, as a share
 */
record Comparison(int window, double least, Persistence persistence) {

  static final int LEAST_RECORDINGS = 4;

  /** In °C at the nacelle, up to which ice may form: the tips pass through colder air. */
  static final double FREEZING = 3;

  /** Up to which it may still be melting. */
  static final double THAWING = 10;

  /** All blades together must change by this multiple of the least, as no wind cancels then. */
  private static final double COMMON = 1.5;

  /** A loss of stiffness adds at least this share of the sag's change to the bend. */
  private static final double BENDS_ALONG = 0.22;

  /** A blade that moves less by this multiple of the least has a poor sensor, or lacks lift. */
  private static final double SHRUNK = 5;

  /** The most that a kelvin of warmth is taken to add to the sag, as a share. */
  private static final double SOFTENING = 1e-3;

  /** No cold takes this share off the sag of most blades. Sensors that fade do. */
  private static final double FADED = 0.08;

  /** Above 1 if that blade, counted from 0, has changed. */
  double index(Changes changes, int blade) {
    return Math.max(
        Math.max(sagIndex(changes, blade), commonIndex(changes, blade)),
        changes.bends().get(blade).index(changes.bend(blade), least));
  }

  /** Throws if the changes can tell nothing about any blade. */
  static void requireMeaning(Changes changes) throws Obstacle {
    if (changes.commonSag() < -FADED) {
      throw Obstacle.lasting(
          String.format(
              Locale.ROOT,
              "most blades sag %.0f %% less than they did; check their edgewise sensors",
              -100 * Math.expm1(changes.commonSag())));
    }
    if (!changes.comparesSags() && !changes.comparesBends() && Double.isNaN(changes.coldest())) {
      throw Obstacle.lasting("it needs the temperature, or deflections of all three blades");
    }
  }

  Finding judge(Changes changes, int blade, Finding before) {
    boolean exceeded = index(changes, blade) > 1;
    if (!exceeded
        && (changes.sag(blade) < -SHRUNK * least || changes.bend(blade) < -SHRUNK * least)) {
      return before.after(
          Obstacle.lasting(
              "the blade moves less than it did, "
                  + figures(changes, blade)
                  + "; check its sensors and pitch angle"));
    }
    Persistence.Run run = persistence.next(before.run(), exceeded);
    Finding.Fault fault = exceeded ? name(changes, blade) : before.fault();
    String figures = figures(changes, blade) + " over " + changes.recordings() + " recordings.";
    if (!run.status().isAlarming()) {
      return Finding.judged(run, fault, allClear(changes, figures));
    }
    if (!exceeded) {
      return Finding.judged(run, fault, "The change is under its limit for now: " + figures);
    }
    return Finding.judged(
        run,
        fault,
        fault == Finding.Fault.ICE
            ? "Heavier than when it was learned, as with ice: "
                + figures
                + " Beware of ice throw; if it outlasts a thaw, inspect the blade."
            : "Softer than when it was learned: "
                + figures
                + " Inspect the blade, its pitch angle and its sensors.");
  }

  /** Claims no more than the channels allow. */
  private static String allClear(Changes changes, String figures) {
    if (changes.comparesSags()) {
      return "No lasting change in mass or stiffness: " + figures;
    }
    return changes.comparesBends()
        ? "No lasting change in stiffness: "
            + figures
            + " Ice on one blade would need the edgewise channels of all three."
        : "No lasting sign of ice on all blades: "
            + figures
            + " A change in one blade would need the channels of all three.";
  }

  private Finding.Fault name(Changes changes, int blade) {
    double sag = Math.max(0, changes.sag(blade));
    boolean heavier = sagIndex(changes, blade) > 1 && !(changes.bend(blade) > BENDS_ALONG * sag);
    boolean possible = !(changes.coldest() > THAWING);
    return (heavier && possible) || commonIndex(changes, blade) > 1
        ? Finding.Fault.ICE
        : Finding.Fault.STIFFNESS;
  }

  private double sagIndex(Changes changes, int blade) {
    return changes.sags().get(blade).index(changes.sag(blade), least);
  }

  /**
   * Warmth softens all blades, so that they sag together. That is a sign only in the cold, and only
   * beyond what a thaw after a harder frost explains.
   */
  private double commonIndex(Changes changes, int blade) {
    double thaw = changes.warming() > 0 ? SOFTENING * changes.warming() : 0;
    double size = Math.min(changes.commonSag(), changes.ownSag(blade)) - thaw;
    return changes.coldest() <= FREEZING ? changes.own().get(blade).index(size, COMMON * least) : 0;
  }

  private static String figures(Changes changes, int blade) {
    List<String> parts = new ArrayList<>();
    add(parts, "sag under its weight %+.1f %% against its own past", changes.ownSag(blade));
    add(parts, "%+.1f %% against the other blades", changes.sag(blade));
    add(parts, "bend under thrust %+.1f %% against the other blades", changes.bend(blade));
    return String.join(", ", parts);
  }

  private static void add(List<String> parts, String words, double share) {
    if (!Double.isNaN(share)) {
      parts.add(String.format(Locale.ROOT, words, 100 * share));
    }
  }
}
