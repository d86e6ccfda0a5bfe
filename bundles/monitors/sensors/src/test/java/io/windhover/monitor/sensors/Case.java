package io.windhover.monitor.sensors;

import io.windhover.api.recording.Recording;
import io.windhover.simulation.sensors.Defect;
import io.windhover.simulation.sensors.SensorFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Faults to inject, and the name that each affected channel should get. */
record Case(String title, List<SensorFault> faults, Map<String, String> expected) {

  static Case of(String channel, Defect defect) {
    return of(channel, defect, defect.usualSize());
  }

  static Case of(String channel, Defect defect, double size) {
    String name =
        switch (defect) {
          case CLIP -> "CLIPPED";
          case LOOSE -> "MOUNTING";
          default -> defect.name();
        };
    String title = defect.key() + (defect == Defect.POLARITY ? "" : " " + size);
    return new Case(
        title, List.of(new SensorFault.Single(channel, defect, size)), Map.of(channel, name));
  }

  static Case swap(String title, String first, String second) {
    return new Case(
        title,
        List.of(new SensorFault.Swap(first, second)),
        Map.of(first, "SWAPPED", second, "SWAPPED"));
  }

  /** Every kind, alone and in pairs, around one of the channels, which come in pairs by height. */
  static List<Case> around(List<String> channels, int place) {
    String channel = channels.get(place);
    String beside = channels.get(place ^ 1);
    String below = channels.get((place + 2) % channels.size());
    List<Case> cases =
        new ArrayList<>(Stream.of(Defect.values()).map(defect -> of(channel, defect)).toList());
    cases.add(swap("swap at one height", channel, beside));
    cases.add(swap("swap between heights", channel, below));
    cases.add(of(channel, Defect.DEAD).and(of(below, Defect.DEAD), ""));
    cases.add(of(channel, Defect.NOISE).and(of(below, Defect.GAIN), ""));
    cases.add(of(channel, Defect.POLARITY).and(of(below, Defect.BIAS), ""));
    cases.add(of(channel, Defect.GAIN).and(of(beside, Defect.GAIN), ", one height"));

    return cases;
  }

  /**
   * Two of a direction's four channels with the same gain look like the other two with its inverse.
   */
  static Case mirrored(List<String> channels, int place) {
    return of(channels.get(place), Defect.GAIN)
        .and(of(channels.get((place + 2) % channels.size()), Defect.GAIN), ", one direction");
  }

  Case and(Case other, String remark) {
    Map<String, String> both = new TreeMap<>(expected);
    both.putAll(other.expected);
    return new Case(
        title + " and " + other.title + remark,
        Stream.concat(faults.stream(), other.faults.stream()).toList(),
        both);
  }

  IntFunction<Recording> in(IntFunction<Recording> healthy) {
    return index -> {
      SplittableRandom random = new SplittableRandom(index);
      Recording recording = healthy.apply(index);
      for (SensorFault fault : faults) {
        recording = fault.applyTo(recording, 1, random);
      }
      return recording;
    };
  }

  /**
   * How it went.
   *
   * @param delay recordings until just the faulty channels had a status; 0 if they never did
   * @param innocent whether another channel had a status at any time
   */
  record Outcome(int delay, boolean named, boolean innocent) {}

  /** On a copy of the bench, for at most so many recordings. */
  Outcome run(Bench learned, IntFunction<Recording> healthy, int from, int most) {
    Bench bench = learned.copy();
    boolean innocent = false;
    for (int count = 1; count <= most; count++) {
      Map<String, String> blamed = bench.assess(in(healthy).apply(from + count - 1)).blamed();
      innocent |= !expected.keySet().containsAll(blamed.keySet());
      if (blamed.keySet().equals(expected.keySet())) {
        return new Outcome(count, blamed.equals(expected), innocent);
      }
    }
    return new Outcome(0, false, innocent);
  }
}
