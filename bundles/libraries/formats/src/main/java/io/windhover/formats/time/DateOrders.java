package io.windhover.formats.time;

import io.windhover.formats.FileSettings.DateOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Decides from all the dates of a file which of their numbers is the day. */
public final class DateOrders {
  private static final Duration OVERNIGHT = Duration.ofHours(12);

  private final Set<DateOrder> possible = EnumSet.allOf(DateOrder.class);

  /**
   * Those in which the rows run on over some midnight; in the others they leap a month or a year.
   */
  private final Set<DateOrder> continuous = EnumSet.noneOf(DateOrder.class);

  private final Timestamp first;
  private Timestamp previous;
  private boolean differ;

  public DateOrders(Timestamp first) {
    this.first = first;
    previous = first;
    add(first);
  }

  /** Takes the next date of the file. One that fits no order left is for the reader to refuse. */
  public void add(Timestamp stamp) {
    Map<DateOrder, LocalDateTime> readings = new EnumMap<>(DateOrder.class);
    possible.forEach(order -> stamp.local(order).ifPresent(time -> readings.put(order, time)));
    if (readings.isEmpty()) {
      return;
    }
    possible.retainAll(readings.keySet());
    differ |= Set.copyOf(readings.values()).size() > 1;
    readings.forEach(
        (order, time) -> {
          LocalDateTime before = previous.local(order).orElse(time);
          if (!before.toLocalDate().equals(time.toLocalDate())
              && Duration.between(before, time).abs().compareTo(OVERNIGHT) <= 0) {
            continuous.add(order);
          }
        });
    previous = stamp;
  }

  /** Whether further dates can change nothing. */
  public boolean isCertain() {
    return possible.size() == 1;
  }

  /**
   * The only order that fits; else the one that runs on, that the name bears out, or that dots
   * imply.
   */
  public Optional<DateOrder> decide(Path file) {
    Optional<LocalDate> named =
        NameTime.of(file)
            .flatMap(stamp -> stamp.local(DateOrder.YEAR_FIRST))
            .map(LocalDateTime::toLocalDate);
    if (isCertain() || !differ) {
      return possible.stream().findFirst();
    }
    return only(continuous::contains)
        .or(() -> only(order -> first.local(order).map(LocalDateTime::toLocalDate).equals(named)))
        .or(() -> only(order -> first.dotted() && order == DateOrder.DAY_FIRST));
  }

  /** What the first date may be, for a message: "2026-02-01 (dayFirst) or ...". */
  public String choices() {
    return possible.stream()
        .map(
            order ->
                first.local(order).orElseThrow().toLocalDate()
                    + " ("
                    + order.name().toLowerCase(Locale.ROOT).replace("_f", "F")
                    + ")")
        .collect(Collectors.joining(" or "));
  }

  private Optional<DateOrder> only(Predicate<DateOrder> test) {
    List<DateOrder> passing = possible.stream().filter(test).toList();
    return passing.size() == 1 ? Optional.of(passing.get(0)) : Optional.empty();
  }
}
