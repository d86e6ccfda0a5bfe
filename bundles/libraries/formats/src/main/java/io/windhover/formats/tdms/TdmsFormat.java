package io.windhover.formats.tdms;

import io.windhover.formats.Column;
import io.windhover.formats.FormatException;
import io.windhover.formats.SampleFile;
import io.windhover.formats.source.BinaryFile;
import io.windhover.formats.source.Format;
import io.windhover.formats.source.Source;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** National Instruments' TDMS. Channels of text or timestamps, and empty ones, are left out. */
public final class TdmsFormat implements Format {
  @Override
  public boolean recognises(String head) {
    return head.startsWith("TDSm");
  }

  /** Walks the file twice: to count the samples, then to read them into arrays of that size. */
  @Override
  public SampleFile read(Source source) throws IOException {
    Path path = source.path();
    try (BinaryFile file = new BinaryFile(source)) {
      TdmsObjects objects = survey(file);
      List<TdmsObject> channels = objects.channels();
      if (channels.isEmpty()) {
        throw file.unfinished(file.size(), "no channel holds any numbers");
      }
      Map<String, double[]> values = new HashMap<>();
      channels.forEach(channel -> values.put(channel.path(), new double[(int) channel.samples()]));
      new TdmsSegments(file, values).walk();

      List<Column> columns = new ArrayList<>();
      for (TdmsObject channel : channels) {
        double[] samples = Objects.requireNonNull(values.get(channel.path()));
        TdmsScaling.apply(path, channel, samples);
        boolean unique =
            channels.stream().filter(other -> other.name().equals(channel.name())).count() == 1;
        String name = unique ? channel.name() : channel.fullName();
        columns.add(new Column(name, channel.text("unit_string"), rate(path, channel), samples));
      }
      return source.holds("TDMS", start(channels), columns);
    }
  }

  @Override
  public Optional<Instant> time(Source source) throws IOException {
    try (BinaryFile file = new BinaryFile(source)) {
      return start(survey(file).channels());
    }
  }

  private static TdmsObjects survey(BinaryFile file) throws IOException {
    return new TdmsSegments(file, Map.of()).walk();
  }

  private static Optional<Instant> start(List<TdmsObject> channels) {
    return channels.stream().flatMap(channel -> channel.start().stream()).findFirst();
  }

  private static OptionalDouble rate(Path path, TdmsObject channel) throws FormatException {
    String axis = channel.text("wf_xunit_string");
    if (!axis.matches("(?i)|s|sec|seconds?")) {
      throw new FormatException(
          path,
          channel
              + (axis.equalsIgnoreCase("Hz") ? " is a spectrum, and" : " is")
              + " no time series in seconds: its axis is in "
              + FormatException.quote(axis));
    }
    double rate = 1 / channel.number(TdmsObject.INCREMENT, 0);
    // The interval is what is stored, and its reciprocal may miss a round rate by a bit.
    return rate > 0 && Double.isFinite(rate)
        ? OptionalDouble.of(new BigDecimal(rate, new MathContext(12)).doubleValue())
        : OptionalDouble.empty();
  }
}
