package io.windhover.upgrade;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One package in the history. The names of its components, and of theirs, are the keys of the
 * stored JSON.
 *
 * @param number from 1
 * @param time when it came to its state, in ISO 8601
 * @param changes the bundles that it replaced or added
 * @param note how it came to its state, for people
 */
public record Upgrade(
    int number,
    String time,
    String signer,
    List<Change> changes,
    State state,
    String note,
    Probation probation) {

  /** Of the table of upgrades. In lower case they are fields of {@code status --json}. */
  public static final List<String> COLUMNS =
      List.of("Number", "Time", "State", "Bundles", "Signer", "Note");

  /** The names are stored. */
  public enum State {
    /** Under way, or cut off by a power cut. */
    BEGUN,
    ON_PROBATION,
    INSTALLED,
    /** Replaced so often that its package is no longer kept. */
    SUPERSEDED,
    FAILED,
    ROLLED_BACK;

    public boolean isInForce() {
      return this == ON_PROBATION || this == INSTALLED;
    }
  }

  /** The version before is empty for a bundle that is new. */
  public record Change(String bundle, String before, String after) {
    @Override
    public String toString() {
      return BundleFile.shortName(bundle) + " " + (before.isEmpty() ? "" : before + " to ") + after;
    }
  }

  /**
   * What an upgrade has to last through.
   *
   * @param monitors the names of those that it brought
   * @param until the number of the recording that ends it
   * @param starts how often the appliance has started since it last did any work or stopped in
   *     order
   */
  public record Probation(List<String> monitors, long until, int starts) {
    /** The end, while the engine has not been there to say how far the recordings have come. */
    public static final long OPEN = Long.MAX_VALUE;

    /** That of an upgrade which has never been in force. */
    public static final Probation NONE = new Probation(List.of(), 0, 0);

    public Probation withStarts(int count) {
      return new Probation(monitors, until, count);
    }
  }

  public Upgrade become(State next, Instant when, String why) {
    return new Upgrade(
        number,
        when.truncatedTo(ChronoUnit.SECONDS).toString(),
        signer,
        changes,
        next,
        why,
        probation);
  }

  public Upgrade with(Probation terms) {
    return new Upgrade(number, time, signer, changes, state, note, terms);
  }

  public boolean touches(String bundle) {
    return changes.stream().anyMatch(change -> change.bundle.equals(bundle));
  }

  /** Its changes, for people. */
  public String summary() {
    return changes.stream().map(Change::toString).collect(Collectors.joining(", "));
  }
}
