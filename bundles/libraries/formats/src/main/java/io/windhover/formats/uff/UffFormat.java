package io.windhover.formats.uff;

import io.windhover.formats.Column;
import io.windhover.formats.FormatException;
import io.windhover.formats.SampleFile;
import io.windhover.formats.source.Format;
import io.windhover.formats.source.Limits;
import io.windhover.formats.source.Lines;
import io.windhover.formats.source.Source;
import io.windhover.formats.time.Timestamp;
import io.windhover.formats.time.WallClock;
import java.io.IOException;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Universal File Format: data sets between lines of -1. Each time history in a set 58, or in
 * its binary form 58b, is a channel. Set 164 gives the units of those that name none.
 */
public final class UffFormat implements Format {
  private static final Pattern MAGIC =
      Pattern.compile("\\s* {3}-1 *\\r*\\n? {2,}\\d{2,4}(b .*| *)[\\r\\n]");
  private static final Pattern OPENING =
      Pattern.compile("(\\d{1,6})(?:([bB]) +(\\d) +(\\d) +(\\d{1,6}) +(\\d{1,12}))?(?: .*)?");
  private static final int FUNCTION = 58;
  private static final int UNITS = 164;
  private static final int IEEE_754 = 2;
  private static final int MAX_SETS = 100_000;

  @Override
  public boolean recognises(String head) {
    return MAGIC.matcher(head).lookingAt() && head.chars().anyMatch(Character::isLetter);
  }

  @Override
  public SampleFile read(Source source) throws IOException {
    try (Lines lines = new Lines(source)) {
      Walk walk = new Walk(source, lines);
      while (walk.nextHistory()) {
        walk.readHistory();
      }
      return walk.result();
    }
  }

  @Override
  public Optional<Instant> time(Source source) throws IOException {
    try (Lines lines = new Lines(source)) {
      Walk walk = new Walk(source, lines);
      walk.nextHistory();
      return walk.start();
    }
  }

  /** One pass over a file's data sets. */
  private static final class Walk {
    private final Source source;
    private final Lines lines;
    private final UffValues values;
    private final List<UffFunction> histories = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final Set<String> passedOver = new LinkedHashSet<>();
    private Optional<UffValues.Binary> binary = Optional.empty();
    private String unitSystem = "";
    private int sets;
    private long samples;

    Walk(Source source, Lines lines) {
      this.source = source;
      this.lines = lines;
      values = new UffValues(lines);
    }

    /** Moves to the samples of the next time history; false if there is none. */
    boolean nextHistory() throws IOException {
      while (values.nextSet()) {
        if (++sets > MAX_SETS) {
          throw lines.error("more than the limit of " + MAX_SETS + " data sets");
        }
        Matcher opening = OPENING.matcher(values.line().strip());
        if (!opening.matches()) {
          throw lines.error("the number of a data set should stand here");
        }
        binary = binary(opening);
        int set = Integer.parseInt(opening.group(1));
        if (set == FUNCTION) {
          UffFunction function = UffFunction.read(values);
          if (function.kind().isEmpty()) {
            histories.add(function);
            return true;
          }
          passedOver.add(function.kind());
        } else if (set == UNITS) {
          unitSystem = values.line().strip().replaceFirst("\\D.*", "");
        }
        values.skipSet(
            binary, set == FUNCTION ? 0 : binary.map(UffValues.Binary::textLines).orElse(0));
      }
      return false;
    }

    void readHistory() throws IOException {
      UffFunction function = histories.get(histories.size() - 1);
      samples += function.numbers();
      Limits.checkSamples(source.path(), samples);
      Limits.checkChannels(source.path(), histories.size());
      long line = lines.number();
      double[] numbers =
          binary.isPresent()
              ? values.binary(function, binary.get())
              : values.text(function.numbers());
      columns.add(function.column(source, numbers, unitSystem, line));
    }

    Optional<Instant> start() throws FormatException {
      Optional<Timestamp> stamp = histories.stream().findFirst().flatMap(UffFunction::stamp);
      return stamp.isEmpty()
          ? Optional.empty()
          : WallClock.lone(source, stamp.get(), "the date of its first data set");
    }

    SampleFile result() throws FormatException {
      String others = String.join(" and ", passedOver);
      if (columns.isEmpty()) {
        throw source.error(
            others.isEmpty()
                ? "is a UFF file with no data set 58, and so no samples"
                : "holds " + others + ", and no time series; export the time histories");
      }
      if (!others.isEmpty()) {
        source.note("only time histories are read, and not " + others);
      }
      // A writer may give every function the name of the test, and tell them apart by their points.
      boolean titled =
          histories.stream()
                  .map(UffFunction::title)
                  .filter(title -> !title.isEmpty())
                  .distinct()
                  .count()
              == histories.size();
      List<String> names =
          histories.stream().map(titled ? UffFunction::title : UffFunction::point).toList();
      boolean distinct = Set.copyOf(names).size() == names.size() && !names.contains("");
      List<Column> named = new ArrayList<>();
      for (Column column : columns) {
        named.add(
            new Column(
                distinct ? names.get(named.size()) : Column.nameAt(named.size()),
                column.unit(),
                column.rate(),
                column.values()));
      }
      return source.holds("UFF", start(), named);
    }

    private Optional<UffValues.Binary> binary(Matcher opening) throws FormatException {
      if (opening.group(2) == null) {
        return Optional.empty();
      }
      if (Integer.parseInt(opening.group(4)) != IEEE_754 || !opening.group(3).matches("[12]")) {
        throw lines.error(
            "UFF 58b with the numbers of DEC VMS or IBM 370, or in an unknown byte order, is not supported; save it as text");
      }
      ByteOrder order =
          opening.group(3).equals("1") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      return Optional.of(
          new UffValues.Binary(
              order, Integer.parseInt(opening.group(5)), Long.parseLong(opening.group(6))));
    }
  }
}
