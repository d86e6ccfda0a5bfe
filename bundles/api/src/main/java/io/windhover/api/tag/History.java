package io.windhover.api.tag;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that gives a tag's past: every number, and every change of a text or status. */
@ProviderType
public interface History {

  /** The most readings that one call returns. */
  int MAX_PAGE = 10_000;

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
}
