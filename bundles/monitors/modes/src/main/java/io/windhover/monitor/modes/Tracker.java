package io.windhover.monitor.modes;

import io.windhover.api.monitor.Data;
import io.windhover.numerics.modal.Mode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives modes their numbers.
 *
 * <p>The first recording with modes numbers them by frequency. The tenth puts the list right, once:
 * what was seldom found goes, and what the first missed takes its place by frequency. From then on
 * no number moves or is given again, and a mode that keeps appearing gets the next one.
 *
 * @param recordings how many showed any mode, counted until the numbers are settled
 * @param numbered mode 1 first
 * @param candidates modes seen lately that have no number
 */
record Tracker(long recordings, List<Track> numbered, List<Track> candidates) {
  static final int MAX_MODES = 24;

  /** Sightings within the window that earn a number: before the numbers are settled, and after. */
  private static final int EARLY_PROOF = 3;

  private static final int LATE_PROOF = 6;

  /** The tracker after one recording, and the modes found in it by their numbers. */
  record Step(Tracker tracker, SortedMap<Integer, Sighting> numbered) {}

  static Tracker from(Data state) {
    return !state.has("numbered")
        ? new Tracker(0, List.of(), List.of())
        : new Tracker(
            state.count("recordings"),
            state.list("numbered").stream().map(Track::from).toList(),
            state.list("candidates").stream().map(Track::from).toList());
  }

  Data toData() {
    return Data.EMPTY
        .with("recordings", recordings)
        .withList("numbered", numbered.stream().map(Track::toData).toList())
        .withList("candidates", candidates.stream().map(Track::toData).toList());
  }

  boolean isSettled() {
    return recordings >= Track.WINDOW;
  }

  /**
   * Takes in one recording. One without any mode says nothing about which of them are real.
   *
   * @param modes by rising frequency
   * @param yaw in degrees; NaN if unknown
   */
  Step next(List<Mode> modes, Channels channels, double yaw) {
    if (modes.isEmpty()) {
      return new Step(this, new TreeMap<>());
    }
    Matcher matcher = new Matcher(channels, yaw);
    List<Mode> free = new ArrayList<>(modes);
    List<Entry> known = follow(numbered, free, matcher);
    List<Entry> waiting = follow(candidates, free, matcher);
    free.forEach(mode -> waiting.add(new Entry(Track.of(mode, channels, yaw), mode)));
    waiting.sort(Entry.BY_FREQUENCY);

    boolean settling = recordings + 1 == Track.WINDOW;
    if (settling) {
      waiting.addAll(known);
      waiting.sort(Entry.BY_FREQUENCY);
      known.clear();
    }
    int proof = recordings == 0 ? 1 : isSettled() ? LATE_PROOF : EARLY_PROOF;
    List<Track> unproven = new ArrayList<>();
    for (Entry entry : waiting) {
      if (entry.track.sightings() >= proof && known.size() < MAX_MODES) {
        known.add(entry);
      } else if (entry.track.sightings() > 0 && unproven.size() < MAX_MODES) {
        unproven.add(entry.track);
      }
    }
    SortedMap<Integer, Sighting> found = new TreeMap<>();
    for (int index = 0; index < known.size(); index++) {
      Entry entry = known.get(index);
      if (entry.mode != null) {
        found.put(index + 1, new Sighting(entry.mode, entry.track.look().published()));
      }
    }
    List<Track> tracks = known.stream().map(Entry::track).toList();
    return new Step(new Tracker(Math.min(Track.WINDOW, recordings + 1), tracks, unproven), found);
  }

  /** Moves each track on by one recording, and takes the modes that they claim out of the list. */
  private static List<Entry> follow(List<Track> tracks, List<Mode> free, Matcher matcher) {
    int[] matches = matcher.match(tracks, free);
    List<Entry> entries = new ArrayList<>();
    for (int index = 0; index < matches.length; index++) {
      Track track = tracks.get(index);
      Mode mode = matches[index] < 0 ? null : free.get(matches[index]);
      entries.add(
          new Entry(
              mode == null ? track.missed() : track.found(mode, matcher.channels(), matcher.yaw()),
              mode));
    }
    entries.forEach(entry -> free.remove(entry.mode));
    return entries;
  }

  /** A track, and its mode in this recording if it has one. */
  private record Entry(Track track, @Nullable Mode mode) {
    static final Comparator<Entry> BY_FREQUENCY =
        Comparator.comparingDouble(entry -> entry.track.frequency());
  }
}
