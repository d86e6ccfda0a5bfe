package io.windhover.formats.time;

import io.windhover.formats.FileSettings;
import io.windhover.formats.FileSettings.DateOrder;
import io.windhover.formats.FormatException;
import io.windhover.formats.source.Source;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes local times to instants. The hour that autumn repeats is told apart by the rows around it.
 */
public final class WallClock {
  /** Rows further from a change of the clocks than so many seconds say nothing about it. */
  private static final double NEAR = 86_400;

  private final Source source;
  private final ZoneId zone;

  /** The rows that lie in each repeated hour, in the file's order. */
  private final Map<ZoneOffsetTransition, IntStream.Builder> repeated = new LinkedHashMap<>();

  private @Nullable ZoneOffsetTransition open;

  public WallClock(Source source, ZoneId zone) {
    this.source = source;
    this.zone = zone;
  }

  /**
   * The instant of a time that stands alone, as in a header or a name.
   *
   * @param place for messages
   */
  public static Optional<Instant> lone(Source source, Timestamp stamp, String place)
      throws FormatException {
    Optional<LocalDateTime> local =
        source
            .settings()
            .dates()
            .or(() -> new DateOrders(stamp).decide(source.path()))
            .flatMap(stamp::local);
    if (local.isEmpty()) {
      return Optional.empty();
    }
    WallClock clock = new WallClock(source, source.settings().timeZone().orElse(ZoneOffset.UTC));
    Instant time = clock.instant(local.get(), stamp.offset(), place);
    clock.count(0);
    clock.settle(new double[1], row -> place);
    return Optional.of(time);
  }

  /** Good enough to sort by: a time that the clocks skip or repeat is not refused. */
  public static Optional<Instant> roughly(Timestamp stamp, FileSettings settings) {
    ZoneId zone =
        stamp.offset().map(ZoneId.class::cast).or(settings::timeZone).orElse(ZoneOffset.UTC);
    return stamp.local(DateOrder.YEAR_FIRST).map(local -> local.atZone(zone).toInstant());
  }

  /** Within a repeated hour this is the earlier instant, until {@link #settle}. */
  public Instant instant(LocalDateTime local, Optional<ZoneOffset> offset, String place)
      throws FormatException {
    open = offset.isPresent() ? null : zone.getRules().getTransition(local);
    if (open != null && open.isGap()) {
      throw source.error(
          place
              + ": "
              + local
              + " does not exist in "
              + zone
              + ", where the clocks skip that hour; if the file keeps no daylight saving, "
              + source.settings().set("timeZone")
              + " to UTC"
              + open.getOffsetBefore().getId().replace("Z", ""));
    }
    return local.toInstant(offset.orElseGet(() -> zone.getRules().getOffset(local)));
  }

  /** Whether the clocks do not change within two days of an instant. */
  public boolean isSteadyAround(Instant time) {
    ZoneOffsetTransition next = zone.getRules().nextTransition(time.minus(Duration.ofDays(2)));
    return next == null || next.getInstant().isAfter(time.plus(Duration.ofDays(2)));
  }

  /** Notes that a row lies in the same hour as the latest {@link #instant}. */
  public void count(int row) {
    if (open != null) {
      repeated.computeIfAbsent(open, change -> IntStream.builder()).add(row);
    }
  }

  /** Moves the rows that belong to the second pass of an hour, in seconds from any origin. */
  public void settle(double[] times, IntFunction<String> place) throws FormatException {
    boolean newestFirst = times[times.length - 1] < times[0] - NEAR / 24;
    for (Map.Entry<ZoneOffsetTransition, IntStream.Builder> hour : repeated.entrySet()) {
      int[] listed = hour.getValue().build().toArray();
      int[] rows =
          newestFirst
              ? IntStream.range(0, listed.length)
                  .map(at -> listed[listed.length - 1 - at])
                  .toArray()
              : listed;
      Optional<int[]> later = secondPass(times, rows, newestFirst ? -1 : 1);
      if (later.isEmpty()) {
        throw source.error(
            place.apply(rows[0])
                + ": the clocks of "
                + zone
                + " show this time twice, and nothing tells which is meant; write it with its offset, "
                + hour.getKey().getOffsetBefore()
                + " or "
                + hour.getKey().getOffsetAfter());
      }
      for (int row : later.get()) {
        times[row] -= (double) hour.getKey().getDuration().toSeconds();
      }
    }
    repeated.clear();
  }

  /**
   * Which of an hour's rows come after the change; {@code onward} is the way from a row to a later
   * one.
   */
  private static Optional<int[]> secondPass(double[] times, int[] rows, int onward) {
    int[] falls =
        IntStream.range(1, rows.length)
            .filter(at -> times[rows[at]] < times[rows[at - 1]])
            .toArray();
    if (falls.length > 0) {
      return falls.length == 1
          ? Optional.of(Arrays.copyOfRange(rows, falls[0], rows.length))
          : Optional.empty();
    }
    // A database that sorts by local time gives each one twice, in the order of their arrival.
    int[] again =
        IntStream.range(1, rows.length)
            .filter(at -> times[rows[at]] == times[rows[at - 1]])
            .map(at -> rows[at])
            .toArray();
    boolean slow = IntStream.of(rows).allMatch(row -> (times[row] - times[rows[0]]) % 60 == 0);
    if (slow && again.length > 0 && 2 * again.length <= rows.length) {
      return Optional.of(again);
    }
    if (isNear(times, rows[0], rows[0] - onward)) {
      return Optional.of(new int[0]);
    }
    int last = rows[rows.length - 1];
    return isNear(times, last, last + onward) ? Optional.of(rows) : Optional.empty();
  }

  private static boolean isNear(double[] times, int row, int other) {
    return other >= 0 && other < times.length && Math.abs(times[other] - times[row]) <= NEAR;
  }
}
