package io.windhover.formats.lvm;

import io.windhover.formats.Column;
import io.windhover.formats.FileSettings.DateOrder;
import io.windhover.formats.FormatException;
import io.windhover.formats.source.Limits;
import io.windhover.formats.source.Source;
import io.windhover.formats.table.Cells;
import io.windhover.formats.table.Row;
import io.windhover.formats.table.Rows;
import io.windhover.formats.time.Timestamp;
import io.windhover.formats.time.WallClock;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * The header of a segment: rows of a tag and its value for each channel, and last the channels'
 * names.
 */
final class LvmHeader {
  private static final String NAMES = "X_Value";
  private static final Set<String> TAGS =
      Set.of("Date", "Time", "Y_Unit_Label", "X_Unit_Label", "X_Dimension", "X0", "Delta_X", NAMES);
  private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{XDigit}{2})");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\d{1,30}([.,]\\d{0,30})?([eE][-+]?\\d{1,2})?");

  /**
   * One channel.
   *
   * @param column where its samples stand in a row
   * @param timeColumn where their times stand, if the file has any
   * @param interval the seconds between samples, as written
   */
  record Lane(
      String name, String unit, int column, int timeColumn, Optional<BigDecimal> interval) {}

  private final Source source;
  private final Map<String, List<String>> tags;
  private final List<Lane> lanes = new ArrayList<>();

  private LvmHeader(Source source, Map<String, List<String>> tags, Row names)
      throws FormatException {
    this.source = source;
    this.tags = tags;
    int timeColumn = 0;
    for (int column = 1; column < names.width(); column++) {
      String name = names.text(column);
      if (name.equals(NAMES)) {
        timeColumn = column;
      } else if (!name.equals("Comment") || column < names.width() - 1) {
        requireTimeSeries(name, column);
        lanes.add(
            new Lane(
                name.isEmpty() ? Column.nameAt(lanes.size()) : unescape(name),
                unescape(tag("Y_Unit_Label", column)),
                column,
                timeColumn,
                number("Delta_X", column)));
      }
    }
    Limits.checkChannels(source.path(), lanes.size());
    if (lanes.isEmpty()) {
      throw source.error("line " + names.line() + ": names no channel");
    }
  }

  /** Reads from the top of the file. */
  static LvmHeader first(Source source, Rows rows, Row row) throws IOException {
    Optional<LvmHeader> header = rows.read(row) ? read(source, rows, row) : Optional.empty();
    return header.orElseThrow(
        () ->
            new FormatException(
                source.path(), "the LabVIEW header ends before its row " + NAMES, true));
  }

  /** Whether a row is a tag, and no samples. */
  static boolean begins(Row row) {
    return !row.isEmpty(0)
        && Double.isNaN(row.plainNumber(0, '.'))
        && Double.isNaN(row.plainNumber(0, ','))
        && !Cells.isGap(row.text(0));
  }

  /**
   * Reads from the row in hand to the names; empty after a special block that stands alone, or at
   * the end.
   */
  static Optional<LvmHeader> read(Source source, Rows rows, Row row) throws IOException {
    Map<String, List<String>> tags = new HashMap<>();
    boolean special = false;
    boolean alone = row.text(0).equals("***Start_Special***");
    do {
      String tag = row.text(0);
      special = tag.equals("***Start_Special***") || (special && !tag.equals("***End_Special***"));
      if (!special && tag.equals(NAMES)) {
        return Optional.of(new LvmHeader(source, tags, row));
      }
      if (!special && alone) {
        return Optional.empty();
      }
      if (!special && TAGS.contains(tag)) {
        tags.put(tag, row.texts());
      } else if (!special && row.width() > 0 && !begins(row)) {
        throw row.error(
            0,
            "begins samples, but the header above them has no row "
                + NAMES
                + ", or is a spoilt row");
      }
    } while (rows.read(row));
    throw new FormatException(
        source.path(), "line " + row.line() + ": the file ends within a LabVIEW header", true);
  }

  List<Lane> lanes() {
    return lanes;
  }

  /** The time of the first sample. LabVIEW dates what has no time to its day zero in 1904. */
  Optional<Instant> start() throws FormatException {
    Optional<Timestamp> stamp = stamp().filter(each -> each.first() > 1970);
    return stamp.isEmpty()
        ? Optional.empty()
        : WallClock.lone(source, stamp.get(), "the header's Time");
  }

  /** The seconds by which this segment follows another, by its clock and by its X0. */
  DoubleStream lagsBehind(LvmHeader earlier) {
    int column = lanes.get(0).column;
    double byOffset =
        number("X0", column).map(BigDecimal::doubleValue).orElse(0.0)
            - earlier.number("X0", column).map(BigDecimal::doubleValue).orElse(0.0);
    return DoubleStream.of(byOffset, clockSeconds() - earlier.clockSeconds());
  }

  private double clockSeconds() {
    return stamp()
        .flatMap(stamp -> stamp.local(DateOrder.YEAR_FIRST))
        .map(local -> Timestamp.secondsBetween(Instant.EPOCH, local.toInstant(ZoneOffset.UTC)))
        .orElse(Double.NaN);
  }

  private Optional<Timestamp> stamp() {
    int column = lanes.get(0).column;
    return Timestamp.parse(tag("Date", column) + " " + tag("Time", column));
  }

  private void requireTimeSeries(String name, int column) throws FormatException {
    String axis = tag("X_Dimension", column);
    String unit = tag("X_Unit_Label", column);
    if (!axis.matches("(?i)|time") || !unit.matches("(?i)|s|sec|seconds?|time.*")) {
      throw source.error(
          "channel "
              + FormatException.quote(name)
              + (axis.equalsIgnoreCase("frequency") ? " is a spectrum, and" : " is")
              + " no time series in seconds: its axis is "
              + FormatException.quote((axis + " " + unit).strip()));
    }
  }

  private String tag(String tag, int column) {
    List<String> cells = tags.getOrDefault(tag, List.of());
    return column < cells.size() ? cells.get(column) : "";
  }

  private Optional<BigDecimal> number(String tag, int column) {
    return Optional.of(tag(tag, column))
        .filter(NUMBER.asMatchPredicate())
        .map(text -> new BigDecimal(text.replace(',', '.')));
  }

  /** Separators within a text are written as a backslash and their code. */
  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
