package io.windhover.monitor.rotor;

import io.windhover.api.monitor.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * Spells of the learning phase, in classes of rotor speed and pitch, which on a regulated turbine
 * are classes of wind too. Each class is an entry of the state, and keeps a fair sample.
 */
record HealthySpells(Data state) {

  private static final String PREFIX = "class.";
  private static final int CAPACITY = 120;

  /** The widths of a class: of the logarithm of the speed, and in radians. */
  private static final double SPEED_STEP = 0.15;

  private static final double PITCH_STEP = Math.toRadians(4);

  /** A class that fewer recordings have seen is judged together with its neighbours. */
  private static final int ENOUGH = 10;

  /**
   * What a spell is compared with.
   *
   * @param recordings about how many the spells came from
   */
  record Reference(List<Spell> spells, long recordings) {}

  /** A class of conditions. */
  record Bin(long speed, long pitch) {

    static Bin of(Spell spell) {
      return new Bin(
          Math.round(Math.log(spell.speed()) / SPEED_STEP), Math.round(spell.pitch() / PITCH_STEP));
    }

    private String key() {
      return PREFIX + speed + "." + pitch;
    }
  }

  /** The state after one more healthy recording. */
  Data with(List<Spell> spells) {
    Data next = state;
    for (Map.Entry<Bin, List<Spell>> group :
        spells.stream().collect(Collectors.groupingBy(Bin::of)).entrySet()) {
      String key = group.getKey().key();
      List<Spell> kept = new ArrayList<>(spells(key));
      long offered = count(key, "offered");
      for (Spell spell : group.getValue()) {
        offered++;
        long place = new SplittableRandom(offered).nextLong(offered);
        if (kept.size() < CAPACITY) {
          kept.add(spell);
        } else if (place < CAPACITY) {
          kept.set((int) place, spell);
        }
      }
      next =
          next.with(
              key,
              Data.EMPTY
                  .with("spells", Spell.packed(kept))
                  .with("offered", offered)
                  .with("recordings", count(key, "recordings") + 1));
    }
    return next;
  }

  List<Spell> all() {
    return state.names().stream()
        .filter(name -> name.startsWith(PREFIX))
        .flatMap(name -> spells(name).stream())
        .toList();
  }

  Reference reference(Bin bin) {
    int reach = count(bin.key(), "recordings") >= ENOUGH ? 0 : 1;
    List<Spell> spells = new ArrayList<>();
    long recordings = 0;
    for (int faster = -reach; faster <= reach; faster++) {
      for (int further = -reach; further <= reach; further++) {
        String key = new Bin(bin.speed + faster, bin.pitch + further).key();
        spells.addAll(spells(key));
        // One recording is often in several of these classes, so their counts do not add up.
        recordings = Math.max(recordings, count(key, "recordings"));
      }
    }
    return new Reference(spells, recordings);
  }

  private List<Spell> spells(String key) {
    return state.has(key) ? Spell.unpacked(state.data(key).numbers("spells")) : List.of();
  }

  private long count(String key, String name) {
    return state.has(key) ? state.data(key).count(name) : 0;
  }
}
