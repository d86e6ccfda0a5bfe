package io.windhover.bridge.web;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Unit;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A recording as the table that its source could have written: each channel under its source's
 * name, in its configured unit and before its scale. So the same {@code turbine.yaml} reads it
 * back.
 */
final class RecordingCsv {

  private record Column(String heading, Signal signal, double factor) {}

  private final Recording recording;
  private final Optional<Measurement> measurement;
  private final List<Column> columns = new ArrayList<>();

  RecordingCsv(Recording recording, Optional<Measurement> measurement) {
    this.recording = recording;
    this.measurement = measurement;
    for (Signal signal : recording.signals()) {
      columns.add(
          column(
              signal,
              columns.size() + 1,
              measurement.flatMap(each -> each.channel(signal.name()))));
    }
  }

  /**
   * Of the file's name. It fits the measurement's pattern of files, if that allows for a CSV file.
   */
  String stem(String label) {
    String pattern =
        measurement
            .flatMap(Measurement::files)
            .map(files -> files.replaceFirst("\\.csv$", ""))
            .filter(files -> files.endsWith("*"))
            .orElse(recording.measurement() + "_*");
    return pattern.replace("*", "") + label;
  }

  void write(Writer out) throws IOException {
    out.write("time");
    for (Column column : columns) {
      out.write("," + column.heading());
    }
    for (int index = 0; index < recording.length(); index++) {
      out.write("\r\n" + recording.time().plusNanos(Math.round(index * 1e9 / recording.rate())));
      for (Column column : columns) {
        float value = (float) (column.signal().sample(index) / column.factor());
        out.write(Float.isFinite(value) ? "," + value : ",");
      }
    }
    out.write("\r\n");
  }

  private static Column column(Signal signal, int position, Optional<Channel> channel) {
    String name =
        channel
            .flatMap(Channel::source)
            .filter(source -> !source.equals(Integer.toString(position)))
            .orElse(signal.name());
    Optional<Unit> unit =
        Stream.concat(
                channel.flatMap(Channel::unit).stream(),
                Unit.known().stream().filter(each -> each.toSi() == 1))
            .filter(each -> each.quantity() == signal.quantity())
            .findFirst();
    double scale = channel.map(Channel::scale).orElse(1.0);
    boolean raw = Math.abs(scale) != 1 && channel.flatMap(Channel::unit).isPresent();
    String symbol = unit.filter(each -> !raw).map(Unit::symbol).orElse("-");
    return new Column(
        inert(name) + " [" + symbol + "]", signal, scale * unit.map(Unit::toSi).orElse(1.0));
  }

  /** Nothing in it can part cells, and it does not begin like a formula. */
  private static String inert(String name) {
    return name.replaceAll("[^\\p{L}\\p{N} _.:/#()-]", "_").replaceFirst("^ *-", "'-");
  }
}
