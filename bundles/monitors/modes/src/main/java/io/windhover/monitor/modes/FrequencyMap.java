package io.windhover.monitor.modes;

import io.windhover.api.monitor.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The recent mean frequency of each mode in each class of one condition. A class is an entry of the
 * state, so that a recording rewrites only its own.
 *
 * @param key how the names of its entries begin
 */
record FrequencyMap(String key) {

  static final FrequencyMap BY_SPEED = new FrequencyMap("bySpeed.");
  static final FrequencyMap BY_TEMPERATURE = new FrequencyMap("byTemperature.");

  /** A mean forgets what lies further back than about so many recordings of its class. */
  private static final int MEMORY = 20;

  /** The means of one mode in one class; the frequency is in Hz. */
  record Cell(double count, double condition, double frequency) {

    private static Cell from(double[] saved) {
      return new Cell(saved[0], saved[1], saved[2]);
    }

    private double[] with(double value, double hertz) {
      double weight = Math.min(MEMORY, count + 1);
      return new double[] {
        weight, condition + (value - condition) / weight, frequency + (hertz - frequency) / weight
      };
    }
  }

  /** The state after a recording in which the condition had that value. */
  Data with(Data state, long classNumber, double value, Map<Integer, Sighting> modes) {
    String entry = key + classNumber;
    Data cells = state.dataOrEmpty(entry);
    for (Map.Entry<Integer, Sighting> found : modes.entrySet()) {
      String mode = found.getKey().toString();
      Cell cell = cells.has(mode) ? Cell.from(cells.numbers(mode)) : new Cell(0, 0, 0);
      cells = cells.with(mode, cell.with(value, found.getValue().mode().frequency()));
    }
    return state.with(entry, cells);
  }

  /** By the number of the mode. */
  SortedMap<Integer, List<Cell>> cells(Data state) {
    SortedMap<Integer, List<Cell>> byMode = new TreeMap<>();
    for (String entry : state.names()) {
      if (entry.startsWith(key)) {
        Data cells = state.data(entry);
        for (String mode : cells.names()) {
          byMode
              .computeIfAbsent(Integer.valueOf(mode), number -> new ArrayList<>())
              .add(Cell.from(cells.numbers(mode)));
        }
      }
    }
    return byMode;
  }
}
