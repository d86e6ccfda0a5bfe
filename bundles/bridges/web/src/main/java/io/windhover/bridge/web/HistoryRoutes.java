package io.windhover.bridge.web;

import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import io.windhover.api.tag.Tags;
import io.windhover.bridge.web.page.Forms;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A tag's past: summed up for a chart, or reading by reading. */
record HistoryRoutes(Tags tags, Services services) {

  private static final int MAX_POINTS = 2000;
  private static final int MAX_NARROWINGS = 3;

  /** Text that a spreadsheet would take for a formula. */
  private static final Pattern FORMULA = Pattern.compile("[\\s\"]*[=+@-]");

  private record Query(Tag tag, Instant from, Instant to) {

    Duration length() {
      return Duration.between(from, to);
    }
  }

  List<Route> routes() {
    return List.of(
        Route.read("/api/trend", this::trend),
        Route.read("/api/history", this::latest),
        Route.read("/api/history\\.csv", this::export));
  }

  private void trend(Exchange exchange) throws IOException, Refusal {
    Query query = query(exchange);
    if (query.tag().type() == Tag.Type.TEXT || query.tag().type() == Tag.Type.CHOICE) {
      throw Refusal.malformed("A text or a choice has no trend. Try /api/history.");
    }
    int points = (int) exchange.count("points", 500, MAX_POINTS);
    History history = Refusal.require(services.history);
    exchange.send(Forms.trend(spans(history, query, points, MAX_NARROWINGS)));
  }

  /** Where the readings fill little of the range, as under "all", the spans are spent on them. */
  private static List<History.Span> spans(History history, Query query, int points, int narrowings)
      throws IOException {
    List<History.Span> spans = history.trend(query.tag().name(), query.from(), query.to(), points);
    if (spans.isEmpty() || narrowings == 0) {
      return spans;
    }
    Query filled =
        new Query(
            query.tag(),
            Collections.max(List.of(query.from(), spans.get(0).start())),
            Collections.min(List.of(query.to(), spans.get(spans.size() - 1).end())));
    return filled.length().multipliedBy(2).compareTo(query.length()) < 0
        ? spans(history, filled, points, narrowings - 1)
        : spans;
  }

  private void latest(Exchange exchange) throws IOException, Refusal {
    Query query = query(exchange);
    int limit = (int) exchange.count("limit", 100, History.MAX_PAGE);
    List<Reading> readings =
        Refusal.require(services.history)
            .read(query.tag().name(), query.to(), query.from(), 0, limit);
    exchange.send(Forms.list(readings, Forms::reading));
  }

  private void export(Exchange exchange) throws IOException, Refusal {
    Query query = query(exchange);
    History history = Refusal.require(services.history);
    exchange.sendCsv(query.tag().name(), out -> write(history, query, out));
  }

  private static void write(History history, Query query, Writer out) throws IOException {
    Tag tag = query.tag();
    String heading = tag.name() + (tag.unit().isEmpty() ? "" : " [" + tag.unit() + "]");
    out.write("time," + cell(heading) + ",quality\r\n");
    Instant from = query.from();
    int skip = 0;
    List<Reading> page;
    do {
      page = history.read(tag.name(), from, query.to(), skip, History.MAX_PAGE);
      for (Reading reading : page) {
        Instant time = Objects.requireNonNull(reading.time());
        skip = time.equals(from) ? skip + 1 : 1;
        from = time;
        Object value = reading.value();
        String cell = value instanceof String text ? cell(text) : Objects.toString(value, "");
        out.write(time + "," + cell + "," + reading.quality() + "\r\n");
      }
    } while (page.size() == History.MAX_PAGE);
  }

  /** A semicolon gets a mark too, since some spreadsheets begin a cell there despite the quotes. */
  private static String cell(String text) {
    String line =
        Stream.of(text.replaceAll("\\p{Cc}", " ").replace("\"", "\"\"").split(";", -1))
            .map(part -> FORMULA.matcher(part).lookingAt() ? "'" + part : part)
            .collect(Collectors.joining(";"));
    return '"' + line + '"';
  }

  private Query query(Exchange exchange) throws Refusal {
    String name =
        exchange.parameter("tag").orElseThrow(() -> Refusal.malformed("Name a tag: ?tag=NAME"));
    Tag tag =
        tags.readings().stream()
            .map(Reading::tag)
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("No such tag. See /api/tags."));
    Query query =
        new Query(tag, exchange.time("from", Instant.EPOCH), exchange.time("to", Exchange.LATEST));
    if (query.to().isBefore(query.from())) {
      throw Refusal.malformed("The span ends before it begins.");
    }
    return query;
  }
}
