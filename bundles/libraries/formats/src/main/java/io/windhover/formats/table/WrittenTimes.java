package io.windhover.formats.table;

import io.windhover.formats.FileSettings.DateOrder;
import io.windhover.formats.FormatException;
import io.windhover.formats.time.DateOrders;
import io.windhover.formats.time.TimeOfDay;
import io.windhover.formats.time.Timestamp;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times as text: timestamps, dates with their times of day in another column, or those alone. */
final class WrittenTimes extends TimeColumn {
  static final String NO_TIME =
      "is not a time as expected; write every row like 2026-01-31T23:59:00Z, or as seconds";

  private static final Pattern MIDNIGHT =
      Pattern.compile("(?i)[T ]+(0?0:00(:00([.,]0+)?)?|12:00(:00)? ?AM)$");
  private static final Pattern DIGITS_ONLY =
      Pattern.compile("((?:19|20)\\d{6})(\\d{4}|\\d{6}(?:\\.\\d+)?)?");

  private final int dateColumn;
  private final boolean hasDate;
  private final SameDay sameDay = new SameDay();
  private @Nullable DateOrder order;
  private @Nullable Instant origin;
  private double previous;
  private int period;

  /** {@code dateColumn} is {@link #NONE} unless dates and times stand apart. */
  WrittenTimes(Table table, int column, int dateColumn) {
    super(table, column);
    this.dateColumn = dateColumn;
    hasDate =
        dateColumn != NONE
            || table.head().samples(column).stream().anyMatch(cell -> stamp(cell).isPresent());
    order = table.source().settings().dates().orElse(null);
  }

  /** Whether the first cells of a column are times of this kind. */
  static boolean fit(List<String> samples) {
    return !samples.isEmpty()
        && (Cells.isTime(samples.get(0))
            || samples.stream().allMatch(cell -> stamp(cell).isPresent()));
  }

  static boolean isDateAlone(String cell) {
    return stamp(MIDNIGHT.matcher(cell).replaceFirst(""))
        .filter(stamp -> stamp.clock().isEmpty())
        .isPresent();
  }

  /** Whether it tells more than the day. */
  boolean hasClock() {
    return dateColumn != NONE
        || table.head().samples(column).stream()
            .anyMatch(cell -> stamp(cell).flatMap(Timestamp::clock).isPresent());
  }

  boolean hasDate() {
    return hasDate;
  }

  @Override
  boolean occupies(int index) {
    return index == column || index == dateColumn;
  }

  @Override
  double read(int row) throws IOException {
    double seconds = sameDay.seconds(table.row(), column, dateColumn);
    if (Double.isNaN(seconds)) {
      seconds = hasDate ? dated() : undated();
    }
    if (!hasDate) {
      // Of the readings that a clock's turn allows, the one nearest to the row before.
      seconds += period * Math.rint((previous - seconds) / period);
    }
    clock.count(row);
    previous = seconds;
    return seconds;
  }

  @Override
  Optional<Instant> origin() {
    return hasDate ? Optional.ofNullable(origin) : Optional.empty();
  }

  private double dated() throws IOException {
    Row row = table.row();
    Timestamp stamp =
        stamp(row)
            .orElseThrow(
                () -> row.error(column, (dateColumn == NONE ? "" : "with its date ") + NO_TIME));
    if (order == null && stamp.orders().size() > 1) {
      order = decideOrder(stamp);
    }
    LocalDateTime local =
        stamp
            .local(Objects.requireNonNullElse(order, DateOrder.YEAR_FIRST))
            .orElseThrow(
                () ->
                    row.error(
                        dateColumn == NONE ? column : dateColumn,
                        "does not have its day and month in the order of the other rows, or of the setting dates"));
    if (origin == null && stamp.offset().isEmpty()) {
      requireZoneIfLocal();
    }
    Instant time = clock.instant(local, stamp.offset(), "line " + row.line());
    origin = origin == null ? time : origin;
    double seconds = Timestamp.secondsBetween(origin, time);
    if (stamp.clock().isPresent() && (stamp.offset().isPresent() || clock.isSteadyAround(time))) {
      sameDay.remember(row, column, dateColumn, stamp.clock().get(), seconds);
    } else {
      sameDay.forget();
    }
    return seconds;
  }

  private double undated() throws FormatException {
    Row row = table.row();
    TimeOfDay time =
        TimeOfDay.parse(row.text(column)).orElseThrow(() -> row.error(column, NO_TIME));
    Instant shown = Instant.EPOCH.plusNanos(time.nanos());
    origin = origin == null ? shown : origin;
    double seconds = Timestamp.secondsBetween(origin, shown);
    period = time.period();
    sameDay.remember(row, column, NONE, time, seconds);
    return seconds;
  }

  private void requireZoneIfLocal() throws FormatException {
    if (TableZone.isOpen(table, heading())) {
      table
          .source()
          .object(
              table
                  .row()
                  .error(column, "is a local time; " + table.source().settings().set("timeZone")));
    }
  }

  private DateOrder decideOrder(Timestamp first) throws IOException {
    DateOrders orders = new DateOrders(first);
    SameDay day = new SameDay();
    Timestamp latest = first;
    try (Table all = table.again()) {
      // Only the first and the last row of each day tell anything.
      for (double last = Double.NaN; !orders.isCertain() && all.nextFilled(); ) {
        double second = day.seconds(all.row(), column, dateColumn);
        if (Double.isNaN(second)) {
          orders.add(Double.isNaN(last) ? latest : latest.at(last));
          latest = stamp(all.row()).orElse(latest);
          orders.add(latest);
          latest
              .clock()
              .ifPresent(
                  time -> day.remember(all.row(), column, dateColumn, time, time.nanos() / 1e9));
        }
        last = second;
      }
    }
    return orders
        .decide(table.source().path())
        .orElseThrow(
            () ->
                table
                    .row()
                    .error(
                        dateColumn == NONE ? column : dateColumn,
                        "may be "
                            + orders.choices()
                            + "; "
                            + table.source().settings().set("dates")));
  }

  private Optional<Timestamp> stamp(Row row) {
    if (dateColumn == NONE) {
      return stamp(row.text(column));
    }
    return Timestamp.parse(
            MIDNIGHT.matcher(row.text(dateColumn)).replaceFirst("") + " " + row.text(column))
        .filter(stamp -> stamp.clock().isPresent());
  }

  private static Optional<Timestamp> stamp(String cell) {
    Matcher digits = DIGITS_ONLY.matcher(cell);
    if (!digits.matches()) {
      return Timestamp.parse(cell);
    }
    String date = digits.group(1).replaceFirst("(.{4})(..)", "$1-$2-");
    return Timestamp.parse(digits.group(2) == null ? date : date + "T" + digits.group(2));
  }
}
