package io.windhover.store.derby;

import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tags with their last reading, and their history. */
final class Readings {

  private Readings() {}

  static void add(Sql sql, long sequence, OwnedReading owned) throws SQLException, IOException {
    Reading reading = owned.reading();
    Tag tag = reading.tag();
    Double number = numberOf(reading.value());
    String text = textOf(reading.value());
    boolean repeated =
        text != null
            && sql.first(
                    "SELECT 1 FROM tag WHERE name = ? AND text = ?", row -> 1, tag.name(), text)
                .isPresent();
    sql.upsert(
        """
        UPDATE tag SET monitor = ?, measurement = ?, planned = ?, type = ?, unit = ?, choices = ?,
          description = ?, measured = ?, number = ?, text = ?, retired = FALSE WHERE name = ?""",
        """
        INSERT INTO tag (monitor, measurement, planned, type, unit, choices, description, measured,
          number, text, retired, name) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, FALSE, ?)""",
        owned.owner().monitor(),
        owned.owner().measurement(),
        owned.planned(),
        tag.type().name(),
        Sql.clipped(tag.unit()),
        String.join("\n", tag.choices()),
        Sql.clipped(tag.description()),
        reading.time(),
        number,
        text,
        tag.name());
    if (!repeated) {
      sql.update(
          "DELETE FROM history WHERE tag = (SELECT id FROM tag WHERE name = ?) AND measured = ? AND sequence = ?",
          tag.name(),
          reading.time(),
          sequence);
      sql.update(
          "INSERT INTO history SELECT id, measured, ?, number, text FROM tag WHERE name = ?",
          sequence,
          tag.name());
    }
  }

  static List<OwnedReading> last(Sql sql) throws SQLException, IOException {
    return sql.query("SELECT * FROM tag WHERE NOT retired ORDER BY name", Readings::read);
  }

  static List<Reading> history(
      Sql sql, String name, Instant first, Instant last, int skip, int limit)
      throws SQLException, IOException {
    Optional<Map.Entry<Integer, Tag>> found =
        sql.first(
            "SELECT * FROM tag WHERE name = ?",
            row -> Map.entry(row.getInt("id"), tagOf(row)),
            name);
    if (found.isEmpty()) {
      return List.of();
    }
    boolean forward = !last.isBefore(first);
    return sql.query(
        "SELECT measured, number, text FROM history WHERE tag = ? AND measured BETWEEN ? AND ? ORDER BY "
            + (forward ? "measured, sequence" : "measured DESC, sequence DESC")
            + " OFFSET ? ROWS FETCH NEXT ? ROWS ONLY",
        row -> readingOf(row, found.get().getValue()),
        found.get().getKey(),
        forward ? first : last,
        forward ? last : first,
        skip,
        limit);
  }

  static void retire(Sql sql, List<String> tags) throws SQLException {
    for (String tag : tags) {
      sql.update("UPDATE tag SET retired = TRUE WHERE name = ?", tag);
    }
  }

  static void pruneBefore(Sql sql, long sequence) throws SQLException {
    sql.update("DELETE FROM history WHERE sequence < ?", sequence);
  }

  private static OwnedReading read(ResultSet row) throws SQLException {
    return new OwnedReading(
        new Job(row.getString("monitor"), row.getString("measurement")),
        row.getBoolean("planned"),
        readingOf(row, tagOf(row)));
  }

  private static Tag tagOf(ResultSet row) throws SQLException {
    return Tag.of(
        row.getString("name"),
        Tag.Type.valueOf(row.getString("type")),
        row.getString("unit"),
        row.getString("choices").lines().toList(),
        row.getString("description"));
  }

  /** A value from before the tag changed its type reads as unknown. */
  private static Reading readingOf(ResultSet row, Tag tag) throws SQLException {
    Object value = valueOf(row, tag.type());
    if (value == null || !tag.accepts(value)) {
      value = Reading.waiting(tag).value();
    }
    return Reading.of(tag, value, Sql.instant(row, "measured"));
  }

  private static @Nullable Object valueOf(ResultSet row, Tag.Type type) throws SQLException {
    String text = row.getString("text");
    if (text != null) {
      return type.holdsStatus()
          ? Arrays.stream(Status.values())
              .filter(each -> each.name().equals(text))
              .findAny()
              .orElse(null)
          : text;
    }
    double number = row.getDouble("number");
    if (row.wasNull()) {
      return null;
    }
    return switch (type) {
      case COUNT -> Long.valueOf((long) number);
      case FLAG -> Boolean.valueOf(number != 0);
      default -> Double.valueOf(number);
    };
  }

  private static @Nullable Double numberOf(@Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag ? 1.0 : 0.0;
    }
    return value instanceof Number number ? Double.valueOf(number.doubleValue()) : null;
  }

  private static @Nullable String textOf(@Nullable Object value) {
    return value instanceof String || value instanceof Status
        ? Sql.clipped(value.toString())
        : null;
  }
}
