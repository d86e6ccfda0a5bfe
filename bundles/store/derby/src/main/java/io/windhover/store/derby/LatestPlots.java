package io.windhover.store.derby;

import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** The latest plot of each name. */
final class LatestPlots {

  private static final String TIME = "(SELECT measured FROM arrival WHERE sequence = ?)";

  private LatestPlots() {}

  static void put(Sql sql, long sequence, Plot plot) throws SQLException, IOException {
    sql.upsert(
        "UPDATE plot SET title = ?, content = ?, measured = " + TIME + " WHERE name = ?",
        "INSERT INTO plot (title, content, measured, name) VALUES (?, ?, " + TIME + ", ?)",
        Sql.clipped(plot.title()),
        PlotFormat.encode(plot),
        sequence,
        plot.name());
  }

  static List<Plots.Summary> summaries(Sql sql) throws SQLException, IOException {
    return sql.query(
        "SELECT name, title, measured FROM plot ORDER BY name",
        row -> new Plots.Summary(row.getString(1), row.getString(2), Sql.instant(row, "measured")));
  }

  static Optional<Plot> get(Sql sql, String name) throws SQLException, IOException {
    return sql.first(
        "SELECT content FROM plot WHERE name = ?", row -> PlotFormat.decode(row.getBytes(1)), name);
  }
}
