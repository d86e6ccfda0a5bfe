package io.windhover.driver.files;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.ConditionsTable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The tables of conditions in the inbox. They stay there, and are read again when they change. */
final class ConditionFiles {
  /** The tables are held in memory, so only the newest are used, up to this size together. */
  private static final long MAX_BYTES = 32 * InboxSettings.MEGABYTE;

  /** A table in gzip counts as so many times its size. */
  private static final int USUAL_COMPRESSION = 5;

  private static final Logger LOG = LoggerFactory.getLogger(ConditionFiles.class);

  /** What is known of one file. */
  private static final class Table {
    private @Nullable Stamp read;
    private @Nullable Instant unreadSince;
    private @Nullable ConditionsTable content;
    private @Nullable String problem;
  }

  private final Turbine turbine;

  /** Oldest first. */
  private Map<Path, Table> tables = Map.of();

  private @Nullable String overflow;

  ConditionFiles(Turbine turbine) {
    this.turbine = turbine;
  }

  void update(List<Arrival> present, Instant now) {
    List<Arrival> oldestFirst = new ArrayList<>(present);
    oldestFirst.sort(
        Comparator.comparing((Arrival arrival) -> arrival.stamp().modified())
            .thenComparing(Arrival::file));
    long bytes = present.stream().mapToLong(ConditionFiles::size).sum();
    Map<Path, Table> kept = new LinkedHashMap<>();
    overflow = null;
    for (Arrival arrival : oldestFirst) {
      if (bytes > MAX_BYTES) {
        bytes -= size(arrival);
        overflow =
            arrival.name()
                + " is not used, as the tables of conditions exceed "
                + MAX_BYTES / InboxSettings.MEGABYTE
                + " MB; remove old tables or rows.";
      } else {
        Table table = tables.getOrDefault(arrival.file(), new Table());
        kept.put(arrival.file(), table);
        refresh(table, arrival, now);
      }
    }
    tables = kept;
  }

  /** Whether a table that changed before a recording had settled is still to be read. */
  boolean holdsUp(Arrival recording) {
    return tables.values().stream()
        .anyMatch(
            table -> table.unreadSince != null && !table.unreadSince.isAfter(recording.settles()));
  }

  Conditions during(Recording recording) {
    List<ConditionsTable> contents =
        tables.values().stream().flatMap(table -> Stream.ofNullable(table.content)).toList();
    return ConditionsTable.during(contents, recording.time(), recording.seconds());
  }

  Optional<String> problem() {
    return tables.values().stream()
        .flatMap(table -> Stream.ofNullable(table.problem))
        .findFirst()
        .or(() -> Optional.ofNullable(overflow));
  }

  private static long size(Arrival arrival) {
    return arrival.stamp().size()
        * (arrival.name().matches("(?is).*\\.gz") ? USUAL_COMPRESSION : 1);
  }

  /** A table that is appended to all the time never settles, and is read now and then. */
  private void refresh(Table table, Arrival arrival, Instant now) {
    boolean changed = !arrival.stamp().equals(table.read);
    if (changed && table.unreadSince == null) {
      table.unreadSince = now;
    }
    boolean overdue =
        table.unreadSince != null && !now.isBefore(table.unreadSince.plus(Arrival.HOLD));
    if (!arrival.isDue(now) && !overdue) {
      return;
    }
    table.read = arrival.stamp();
    table.unreadSince = null;
    arrival.putOff(Instant.MAX);
    try {
      ConditionsTable content = ConditionsTable.read(arrival.file(), turbine);
      if (table.content == null) {
        content.notes().forEach(note -> LOG.warn("{}: {}", arrival.name(), note));
      }
      table.content = content;
      table.problem = null;
    } catch (IOException e) {
      if (Inbox.mayMend(e) && now.isBefore(arrival.patienceEnds())) {
        arrival.putOff(now.plus(Inbox.RETRY));
      } else {
        table.problem = "Conditions cannot be read from " + Inbox.describe(e);
      }
    }
  }
}
