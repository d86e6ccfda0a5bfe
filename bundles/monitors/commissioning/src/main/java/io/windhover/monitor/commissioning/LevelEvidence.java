package io.windhover.monitor.commissioning;

import io.windhover.api.monitor.Data;
import java.util.LinkedHashMap;
import java.util.Map;

/** How far each sensor points from its described azimuth, if one pair is taken as right. */
record LevelEvidence(Data state, Layout layout) {

  /** In degrees. Unequal gains in the pair and sensitivity across the axis do this much. */
  static final double FLOOR = 3;

  private static final String ENTRY = "levels";

  /** In blocks: some 50 recordings of ten minutes. */
  private static final int MEMORY = 500;

  Data with(Sway sway) {
    Data sums = sums();
    for (Layout.Pair pair : layout.pairs()) {
      for (Layout.Sensor sensor : layout.sensors()) {
        if (!pair.has(sensor)) {
          Resultant errors = Resultant.in(sums, key(sensor, pair));
          for (double direction : sway.directions(sensor, pair)) {
            errors = errors.with(direction - sensor.azimuth());
          }
          sums = errors.limitedTo(MEMORY).addedTo(sums, key(sensor, pair));
        }
      }
    }
    return state.with(ENTRY, sums);
  }

  /** Of those sensors outside the pair of which enough is known, from the top down. */
  Map<Layout.Sensor, Angle> errors(Layout.Pair pair) {
    Map<Layout.Sensor, Angle> errors = new LinkedHashMap<>();
    for (Layout.Sensor sensor : layout.sensors()) {
      Resultant.in(sums(), key(sensor, pair))
          .angle(1, FLOOR)
          .ifPresent(error -> errors.put(sensor, error));
    }
    return errors;
  }

  private Data sums() {
    return state.dataOrEmpty(ENTRY);
  }

  private String key(Layout.Sensor sensor, Layout.Pair pair) {
    return layout.pairs().indexOf(pair) + "." + layout.sensors().indexOf(sensor);
  }
}
