package io.windhover.acquisition.waveform;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Where the channels lie in a source that sends frames: one value of each column at a time.
 *
 * @param columns values in a frame
 * @param places each channel's column, from 0
 */
public record Interleaving(int columns, List<Integer> places) {
  private static final int MAX_COLUMNS = 1024;

  /** Reads the source's key {@code columns}, and each channel's {@code source} as a number. */
  public static Interleaving read(Waveform waveform) {
    List<Channel> channels = waveform.measurement().channels();
    int count = channels.size();
    int columns = waveform.section().get("columns").or(count).integer(count, MAX_COLUMNS);
    List<Integer> places = new ArrayList<>();
    for (Channel channel : channels) {
      Settings source = channel.settings().get("source");
      int place = source.or(places.size() + 1).integer(1, columns) - 1;
      if (places.contains(place)) {
        throw source.error(
            "would read the same column as " + channels.get(places.indexOf(place)).name());
      }
      places.add(place);
    }
    return new Interleaving(columns, List.copyOf(places));
  }

  /**
   * The samples of each channel in a range of frames.
   *
   * @param value gives the value at an index, counted over all columns
   */
  public double[][] split(IntToDoubleFunction value, int from, int to) {
    double[][] block = new double[places.size()][to - from];
    for (int channel = 0; channel < block.length; channel++) {
      int place = places.get(channel);
      for (int frame = from; frame < to; frame++) {
        block[channel][frame - from] = value.applyAsDouble(frame * columns + place);
      }
    }
    return block;
  }
}
