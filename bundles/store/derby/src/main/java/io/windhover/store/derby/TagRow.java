package io.windhover.store.derby;

import io.windhover.api.tag.Tag;
import io.windhover.store.OwnedReading;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A tag's definition as it is stored. Frames and chunks refer to its id. */
record TagRow(int id, int job, boolean planned, boolean retired, Tag tag) {

  static Optional<TagRow> named(Sql sql, String name) throws SQLException, IOException {
    return sql.first("SELECT * FROM tag WHERE name = ?", TagRow::read, name);
  }

  static Map<String, TagRow> ofJob(Sql sql, int job) throws SQLException, IOException {
    Map<String, TagRow> rows = new HashMap<>();
    sql.query("SELECT * FROM tag WHERE job = ?", TagRow::read, job)
        .forEach(row -> rows.put(row.tag.name(), row));
    return rows;
  }

  /** Adds or replaces the definition, and returns the tag's id. */
  static int define(Sql sql, int job, OwnedReading owned) throws SQLException, IOException {
    Tag tag = storable(owned.reading().tag());
    sql.upsert(
        """
        UPDATE tag SET job = ?, planned = ?, type = ?, unit = ?, choices = ?, description = ?,
          retired = FALSE WHERE name = ?""",
        """
        INSERT INTO tag (job, planned, type, unit, choices, description, retired, name)
          VALUES (?, ?, ?, ?, ?, ?, FALSE, ?)""",
        job,
        owned.planned(),
        tag.type().name(),
        tag.unit(),
        String.join("\n", tag.choices()),
        tag.description(),
        tag.name());
    return named(sql, tag.name()).orElseThrow().id;
  }

  static void retire(Sql sql, List<String> tags) throws SQLException {
    for (String tag : tags) {
      sql.update("UPDATE tag SET retired = TRUE WHERE name = ?", tag);
    }
  }

  boolean describes(OwnedReading owned) {
    return !retired && planned == owned.planned() && tag.equals(storable(owned.reading().tag()));
  }

  private static Tag storable(Tag tag) {
    return Tag.of(
        tag.name(),
        tag.type(),
        Sql.clipped(tag.unit()),
        tag.choices(),
        Sql.clipped(tag.description()));
  }

  private static TagRow read(ResultSet row) throws SQLException {
    return new TagRow(
        row.getInt("id"),
        row.getInt("job"),
        row.getBoolean("planned"),
        row.getBoolean("retired"),
        Tag.of(
            row.getString("name"),
            Tag.Type.valueOf(row.getString("type")),
            row.getString("unit"),
            row.getString("choices").lines().toList(),
            row.getString("description")));
  }
}
