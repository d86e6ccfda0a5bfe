package io.windhover.access;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.appliance.Listing;
import io.windhover.api.internal.access.Audit;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The latest entries of the audit log, done and refused in one order. */
@Component
public final class AuditListing implements Listing {

  private static final List<String> FIELDS = List.of("time", "user", "action", "outcome");

  private record Entry(Instant time, List<String> cells) {}

  private final AuditLog log;

  @Activate
  public AuditListing(@Reference Appliance appliance) {
    log = new AuditLog(appliance.dataFolder());
  }

  @Override
  public String name() {
    return "audit-log";
  }

  @Override
  public String title() {
    return "Audit log";
  }

  @Override
  public List<String> columns() {
    return List.of("Time", "User", "Action", "Outcome");
  }

  @Override
  public List<List<String>> rows(int limit) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Audit.Outcome outcome : Audit.Outcome.values()) {
      log.latest(outcome, limit).forEach(line -> parse(line).ifPresent(entries::add));
    }
    return entries.stream()
        .sorted(Comparator.comparing(Entry::time).reversed())
        .limit(limit)
        .map(Entry::cells)
        .toList();
  }

  /** Empty for a line that a power cut has torn. */
  private static Optional<Entry> parse(String line) {
    try {
      if (JsonParser.parseString(line) instanceof JsonObject entry
          && FIELDS.stream().allMatch(field -> entry.get(field) instanceof JsonPrimitive)) {
        List<String> cells = FIELDS.stream().map(field -> entry.get(field).getAsString()).toList();
        return Optional.of(new Entry(Instant.parse(cells.get(0)), cells));
      }
      return Optional.empty();
    } catch (JsonParseException | DateTimeParseException torn) {
      return Optional.empty();
    }
  }
}
