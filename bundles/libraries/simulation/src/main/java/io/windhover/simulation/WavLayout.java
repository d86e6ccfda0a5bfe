package io.windhover.simulation;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Stores a measurement as its logger would: in the channels' units, and their sources' columns. */
final class WavLayout {

  private static final int MAX_COLUMNS = 256;

  private final List<Channel> channels;

  /** Of each channel, from 0. */
  private final List<Integer> columns = new ArrayList<>();

  /** Throws a {@code SettingsException} if a WAV file could not be read back as configured. */
  WavLayout(Measurement measurement) {
    if (measurement.rate().orElse(1) % 1 != 0) {
      throw measurement.settings().get("rate").error("must be a whole number for WAV files");
    }
    channels = measurement.channels();
    for (Channel channel : channels) {
      Settings source = channel.settings().get("source");
      if (channel.source().filter(text -> !text.matches("\\d+")).isPresent()) {
        throw source.error("names a column, but those of WAV files have no names; use a number");
      }
      int column = source.or(columns.size() + 1).integer(1, MAX_COLUMNS) - 1;
      if (columns.contains(column)) {
        throw source.error("column " + (column + 1) + " is another channel's; give each its own");
      }
      columns.add(column);
    }
  }

  /** The recording to write. A column that is no channel's source holds zeros. */
  Recording stored(Recording recording) {
    if (channels.isEmpty()) {
      return recording;
    }
    List<Signal> stored =
        IntStream.rangeClosed(0, Collections.max(columns))
            .mapToObj(
                column ->
                    Signal.of(
                        Integer.toString(column + 1),
                        Quantity.UNSPECIFIED,
                        values(recording, columns.indexOf(column))))
            .toList();
    return new Recording(
        recording.measurement(),
        recording.source(),
        recording.time(),
        recording.rate(),
        stored,
        recording.conditions());
  }

  private double[] values(Recording recording, int position) {
    if (position < 0) {
      return new double[recording.length()];
    }
    Channel channel = channels.get(position);
    double toSi = channel.scale() * channel.unit().map(Unit::toSi).orElse(1.0);
    return Arrays.stream(recording.signals().get(position).samples())
        .map(si -> si / toSi)
        .toArray();
  }
}
