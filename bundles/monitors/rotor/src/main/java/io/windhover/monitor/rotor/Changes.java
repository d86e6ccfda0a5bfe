package io.windhover.monitor.rotor;

import io.windhover.mechanics.rotor.RotorDesign;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How the blades have changed since learning. Blades are counted from 0 here.
 *
 * @param sags of each blade against the mean of the three, in which the wind cancels
 * @param bends likewise
 * @param own each blade's sag alone, for ice on all of them
 * @param recordings how many recent ones were compared
 * @param coldest their lowest temperature in °C; NaN if unknown
 * @param warming kelvin by which they are warmer than those they are compared with; NaN if unknown
 */
record Changes(
    List<Shift> sags,
    List<Shift> bends,
    List<Shift> own,
    int recordings,
    double coldest,
    double warming) {

  /** In strong wind the tip comes back to nothing, so bends are taken against at least this. */
  private static final double LEAST_BEND = 0.04;

  static Changes of(List<Recent> recent, HealthySpells healthy, RotorDesign design)
      throws Obstacle {
    Map<HealthySpells.Bin, HealthySpells.Reference> references = new HashMap<>();
    Map<HealthySpells.Reference, List<Spell>> groups = new LinkedHashMap<>();
    int recordings = 0;
    boolean counts = false;
    for (Recent recording : recent) {
      counts = false;
      for (Spell spell : recording.spells()) {
        HealthySpells.Reference reference =
            references.computeIfAbsent(HealthySpells.Bin.of(spell), healthy::reference);
        if (reference.recordings() >= Comparison.LEAST_RECORDINGS) {
          groups.computeIfAbsent(reference, unused -> new ArrayList<>()).add(spell);
          counts = true;
        }
      }
      recordings += counts ? 1 : 0;
    }
    if (!counts) {
      throw Obstacle.passing("too few recordings at this speed and pitch were learned");
    }
    if (recordings < Comparison.LEAST_RECORDINGS) {
      throw Obstacle.passing("too few recent recordings are in conditions that were learned");
    }
    Balance balance = new Balance(healthy.all());
    List<Shift> sags = new ArrayList<>();
    List<Shift> bends = new ArrayList<>();
    List<Shift> own = new ArrayList<>();
    for (int blade : IntStream.range(0, RotorDesign.BLADES).toArray()) {
      sags.add(Shift.of(groups, recordings, spell -> Balance.aboutMean(spell.sags())[blade]));
      own.add(Shift.of(groups, recordings, spell -> spell.sags()[blade]));
      bends.add(
          Shift.of(
              groups,
              recordings,
              spell ->
                  balance.surplus(spell.bends(), spell.leverage(), spell.expected())[blade]
                      / Math.max(LEAST_BEND * design.radius(), Medians.of(spell.bends()))));
    }
    return new Changes(
        sags,
        bends,
        own,
        recordings,
        recent.stream()
            .flatMap(each -> each.spells().stream())
            .mapToDouble(Spell::temperature)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN),
        Shift.of(groups, recordings, Spell::temperature).size());
  }

  /** Whether all three blades have edgewise sensors. */
  boolean comparesSags() {
    return !Double.isNaN(sags.get(0).size());
  }

  /** Likewise, flapwise ones. */
  boolean comparesBends() {
    return !Double.isNaN(bends.get(0).size());
  }

  /** As a share, against the median blade: one that changes so leaves the others at nothing. */
  double sag(int blade) {
    return againstMedian(sags, blade);
  }

  /** Likewise. */
  double bend(int blade) {
    return againstMedian(bends, blade);
  }

  /** As a share, against the blade's own past. */
  double ownSag(int blade) {
    return own.get(blade).size();
  }

  /** The {@link #ownSag} that most of the sensed blades reach. */
  double commonSag() {
    double[] sizes =
        own.stream().mapToDouble(Shift::size).filter(Double::isFinite).sorted().toArray();
    return sizes.length == 0 ? Double.NaN : sizes[(sizes.length - 1) / 2];
  }

  private static double againstMedian(List<Shift> shifts, int blade) {
    return shifts.get(blade).size()
        - Medians.of(shifts.stream().mapToDouble(Shift::size).toArray());
  }
}
