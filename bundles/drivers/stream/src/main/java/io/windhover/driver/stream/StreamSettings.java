package io.windhover.driver.stream;

import io.windhover.acquisition.Keys;
import io.windhover.acquisition.LiveSource;
import io.windhover.acquisition.waveform.Interleaving;
import io.windhover.acquisition.waveform.Waveform;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Turbine;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A measurement's section {@code stream}.
 *
 * @param counter the column, from 0, in which the sender counts its frames
 */
record StreamSettings(
    Waveform waveform,
    Source source,
    SampleFormat format,
    ByteOrder order,
    Interleaving interleaving,
    Optional<Integer> counter) {

  private enum Endian {
    LITTLE,
    BIG
  }

  static List<StreamSettings> readAll(Turbine turbine) {
    List<StreamSettings> all = new ArrayList<>();
    for (Waveform waveform : Waveform.readAll(turbine, LiveSource.STREAM)) {
      StreamSettings stream = read(waveform);
      if (stream.source instanceof FileSource
          && all.stream().anyMatch(other -> other.source.equals(stream.source))) {
        throw waveform
            .section()
            .get("path")
            .error("is read by another measurement, and each would get only a part of it");
      }
      all.add(stream);
    }
    return all;
  }

  private static StreamSettings read(Waveform waveform) {
    Settings section = waveform.section();
    Interleaving interleaving = Interleaving.read(waveform);
    Endian endian = section.get("byteOrder").or(Endian.LITTLE).choice(Endian.class);
    return new StreamSettings(
        waveform,
        source(waveform),
        section.get("format").choice(SampleFormat.class),
        endian == Endian.BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        interleaving,
        section.get("counter").optional(column -> counter(column, interleaving)));
  }

  private static Source source(Waveform waveform) {
    Settings section = waveform.section();
    Settings host = section.get("host");
    Settings port = section.get("port");
    Settings path = section.get("path");
    if (path.isPresent() == (host.isPresent() || port.isPresent())) {
      throw section.error("needs either host and port, or the path of a pipe or device");
    }
    return path.isPresent()
        ? new FileSource(absolute(path))
        : new SocketSource(host.text(), port.integer(1, 65_535), waveform.timeout());
  }

  private static Path absolute(Settings value) {
    Path path = Keys.path(value);
    if (!path.isAbsolute()) {
      throw value.error("must be an absolute path");
    }
    return path.normalize();
  }

  private static int counter(Settings value, Interleaving interleaving) {
    int column = value.integer(1, interleaving.columns()) - 1;
    if (interleaving.places().contains(column)) {
      throw value.error("is also a channel's column; set columns, and each channel's source");
    }
    return column;
  }
}
