package io.windhover.formats;

import io.windhover.api.turbine.Channel;
import io.windhover.formats.table.Heading;
import io.windhover.formats.time.TimeOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the column of each configured channel: by source, else by name, else by position. */
final class ChannelMatch {
  private static final int NONE = -1;
  private static final int LISTED_COLUMNS = 16;
  private static final int ROWS_TO_TRUST_A_CLOCK = 100;

  private final Path file;
  private final List<Column> columns;
  private final List<Channel> channels;
  private final boolean named;

  /** So many first columns are passed over, unless a channel names them as its source. */
  private final int clocks;

  ChannelMatch(Path file, SampleFile content, List<Channel> channels) {
    this.file = file;
    columns = content.columns();
    clocks =
        columns.size() - content.clockColumns() >= channels.size() ? content.clockColumns() : 0;
    this.channels = channels;
    named =
        IntStream.range(0, columns.size())
            .anyMatch(index -> !columns.get(index).name().equals(Column.nameAt(index)));
  }

  /** One column for each channel, in the channels' order; with no channels, every column. */
  List<Column> columns() throws FormatException {
    return channels.isEmpty() ? all() : configured();
  }

  private List<Column> all() throws FormatException {
    if (clocks > 0) {
      return columns.subList(clocks, columns.size());
    }
    Column first = columns.get(0);
    double[] values = first.values();
    if (!named
        && first.rate().isEmpty()
        && columns.size() > 1
        && values.length >= ROWS_TO_TRUST_A_CLOCK
        && TimeOrder.neverFalls(values)
        && values[values.length - 1] > values[0]) {
      throw new FormatException(
          file,
          "column 1 only rises, like a clock; add a header that names it \"time\", or list the channels in turbine.yaml with their sources");
    }
    return columns;
  }

  private List<Column> configured() throws FormatException {
    int[] found = new int[channels.size()];
    boolean reordered = false;
    // Names that were made up for a file without any count only if they are all that is used.
    boolean useNames =
        named
            || (clocks == 0
                && channels.stream()
                    .filter(channel -> channel.source().isEmpty())
                    .allMatch(
                        channel ->
                            columns.stream()
                                .anyMatch(column -> column.name().equals(channel.name()))));
    for (int index = 0; index < found.length; index++) {
      Channel channel = channels.get(index);
      Optional<String> source = channel.source();
      if (source.isPresent()) {
        found[index] = bySource(channel, source.get());
      } else {
        found[index] = useNames ? byName(channel, channel.name()) : NONE;
      }
      reordered |= source.isEmpty() && found[index] != NONE && found[index] != index;
    }
    Map<Integer, Channel> users = new HashMap<>();
    List<Column> matched = new ArrayList<>();
    for (int index = 0; index < found.length; index++) {
      Channel channel = channels.get(index);
      int column = found[index] != NONE ? found[index] : byPosition(index, reordered);
      Channel other = users.put(column, channel);
      if (other != null) {
        throw error(channel, "would read the same column as " + other.name());
      }
      matched.add(columns.get(column));
    }
    return matched;
  }

  private int bySource(Channel channel, String source) throws FormatException {
    int column = byName(channel, source);
    if (column == NONE && source.matches("\\d{1,9}")) {
      column = Integer.parseInt(source) - 1;
    }
    if (column < 0 || column >= columns.size()) {
      throw error(
          channel,
          "has the source " + FormatException.quote(source) + ", which is not in the file");
    }
    return column;
  }

  private int byName(Channel channel, String name) throws FormatException {
    String key = Heading.key(name);
    List<Predicate<Column>> fromStrictToLoose =
        List.of(
            column -> column.name().equals(name),
            column ->
                column.name().equalsIgnoreCase(name)
                    || column.channelName().equalsIgnoreCase(name)
                    || name.equalsIgnoreCase(column.name() + " [" + column.unit() + "]"),
            column ->
                !key.isEmpty()
                    && (Heading.key(column.name()).equals(key)
                        || Heading.key(column.name() + column.unit()).equals(key)));
    for (Predicate<Column> test : fromStrictToLoose) {
      int[] hits =
          IntStream.range(0, columns.size())
              .filter(index -> test.test(columns.get(index)))
              .toArray();
      if (hits.length > 1) {
        throw error(channel, "matches " + hits.length + " columns");
      }
      if (hits.length == 1) {
        return hits[0];
      }
    }
    return NONE;
  }

  /** Position decides only where nothing in the file speaks against it. */
  private int byPosition(int index, boolean reordered) throws FormatException {
    Channel channel = channels.get(index);
    boolean surplus = columns.size() - clocks > channels.size();
    if (columns.size() < channels.size() || reordered || (named && surplus)) {
      throw error(
          channel,
          "matches no column by name, and the file's columns do not line up with the "
              + channels.size()
              + " configured");
    }
    int position = clocks + index;
    if (surplus && TimeOrder.neverFalls(columns.get(position).values())) {
      throw error(
          channel,
          "would read column " + (position + 1) + ", which looks like a clock or a counter");
    }
    if (isBeyondAscii(channel.name()) && isBeyondAscii(columns.get(position).name())) {
      throw error(
          channel,
          "matches no column by name, perhaps because the measurement's encoding is not set");
    }
    return position;
  }

  private static boolean isBeyondAscii(String name) {
    return name.chars().anyMatch(character -> character > 127);
  }

  private FormatException error(Channel channel, String cause) {
    String listed =
        IntStream.range(0, Math.min(columns.size(), LISTED_COLUMNS))
            .mapToObj(index -> (index + 1) + " " + FormatException.quote(columns.get(index).name()))
            .collect(Collectors.joining(", ", "", columns.size() > LISTED_COLUMNS ? ", ..." : ""));
    return new FormatException(
        file,
        "channel "
            + channel.name()
            + " "
            + cause
            + "; set its source in turbine.yaml to one of: "
            + listed);
  }
}
