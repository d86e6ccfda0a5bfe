package io.windhover.cli.analysis;

import io.windhover.cli.common.Json;
import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Table;
import io.windhover.cli.common.Text;
import io.windhover.formats.Column;
import io.windhover.formats.SampleFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windhover inspect}. */
@Command(
    name = "inspect",
    description = {
      "Show what a measurement file holds.",
      "Values are as stored, in the file's own unit. Mean and RMS leave out gaps, and the RMS"
          + " includes the mean."
    })
public final class InspectCommand extends Subcommand {

  @Option(names = "--json", description = "Print one JSON object; what is unknown is null.")
  private boolean json;

  @Mixin private final FileOptions options = new FileOptions();

  @Parameters(paramLabel = "FILE", description = "A file in any format that Windhover reads.")
  private Path file;

  record Content(
      String format, @Nullable String time, List<Channel> channels, List<String> notes) {}

  record Channel(
      String name,
      @Nullable String unit,
      @Nullable Double rate,
      int samples,
      long gaps,
      @Nullable Double mean,
      @Nullable Double rms) {

    static Channel of(Column column) {
      double[] values = column.values();
      DoubleSummaryStatistics known =
          Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
      double squares = Arrays.stream(values).filter(Double::isFinite).map(x -> x * x).sum();
      return new Channel(
          column.name(),
          column.unit().isEmpty() ? null : column.unit(),
          finite(column.rate().orElse(Double.NaN)),
          values.length,
          values.length - known.getCount(),
          finite(known.getSum() / known.getCount()),
          finite(Math.sqrt(squares / known.getCount())));
    }

    private static @Nullable Double finite(double value) {
      return Double.isFinite(value) ? value : null;
    }
  }

  @Override
  public Integer call() throws IOException {
    SampleFile read = SampleFile.read(file, options.settings());
    Content content =
        new Content(
            read.format(),
            read.time().map(Instant::toString).orElse(null),
            read.columns().stream().map(Channel::of).toList(),
            read.notes());
    if (json) {
      Json.println(out(), content);
    } else {
      print(content);
    }
    return ExitCode.OK;
  }

  private void print(Content content) {
    String time = content.time == null ? "no time in its content" : "from " + content.time;
    out().println(Text.printable(file + ": " + content.format + ", " + time));
    Table table =
        new Table().row("source", "name", "unit", "rate/Hz", "samples", "gaps", "mean", "rms");
    int source = 1;
    for (Channel channel : content.channels) {
      table.row(
          Integer.toString(source++),
          channel.name,
          channel.unit == null ? "-" : channel.unit,
          text(channel.rate),
          Integer.toString(channel.samples),
          Long.toString(channel.gaps),
          text(channel.mean),
          text(channel.rms));
    }
    table.print(out(), Text.counted(content.channels.size(), "channel"));
    if (!content.notes.isEmpty()) {
      out().println();
      content.notes.forEach(note -> out().println(Text.printable("Note: " + note)));
    }
  }

  private static String text(@Nullable Double number) {
    return Text.of(number == null ? Double.NaN : number);
  }
}
