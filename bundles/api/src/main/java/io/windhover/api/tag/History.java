package io.windhover.api.tag;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that gives a tag's past. Of the recent past it has every number, and every change of
 * a text or status; of what is older, only a {@link #trend}.
 */
@ProviderType
public interface History {

  /** The most readings that one call returns. */
  int MAX_PAGE = 10_000;

  /**
   * The readings from {@code start} to before {@code end}, summed up. A flag counts as 0 or 1. A
   * status gives the {@link Status#code()} of its worst as all three of min, mean and max.
   *
   * @param count how many readings had a value; at least 1
   */
  record Span(Instant start, Instant end, long count, double min, double mean, double max) {}

  /**
   * The readings with a time from {@code first} to {@code last}, both included, in that direction:
   * newest first if {@code last} is the earlier. Readings of one time keep a fixed order, so the
   * next page starts at the last time returned, and skips those of that time that were returned.
   *
   * @param skip how many to leave out at the start
   * @param limit at most so many, and at most {@link #MAX_PAGE}
   */
  List<Reading> read(String tag, Instant first, Instant last, int skip, int limit)
      throws IOException;

  /**
   * The course of a number, count, flag or status from {@code first} to {@code last}, oldest first.
   * Spans without a value are left out, and a text has none. Where only summaries are left of the
   * past, a span is an hour or a day at least, and may reach beyond the range.
   *
   * @param most at most so many spans, and at most {@link #MAX_PAGE}
   */
  List<Span> trend(String tag, Instant first, Instant last, int most) throws IOException;
}
