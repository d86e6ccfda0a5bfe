package io.windhover.driver.files;

import io.windhover.formats.RecordingFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows the files of a folder from one look to the next. */
final class Arrivals {
  /** Further files wait until these are gone. */
  private static final int MAX_FILES = 60_000;

  /** Files with no time that were written this close together were copied, not recorded. */
  private static final Duration ONE_COPY = Duration.ofSeconds(2);

  private static final Comparator<Arrival> BY_NAME =
      Comparator.comparing(Arrival::file, RecordingFiles.BY_NAME);

  private final Path folder;
  private final Duration settle;
  private final RecordingFiles files;
  private Map<Path, Arrival> known = new HashMap<>();

  Arrivals(Path folder, Duration settle, RecordingFiles files) {
    this.folder = folder;
    this.settle = settle;
    this.files = files;
  }

  /** The files that are there now, in no order. */
  List<Arrival> look(Instant now) throws IOException {
    Map<Path, Arrival> present = new HashMap<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      for (Path file : listing) {
        Role role = Role.of(file);
        if (role != Role.IGNORED && present.size() < MAX_FILES) {
          Stamp.of(file).ifPresent(stamp -> present.put(file, arrival(file, role, stamp, now)));
        }
      }
    }
    known = present;
    return List.copyOf(present.values());
  }

  /** A file that comes back after this is new, however alike it looks. */
  void forget(Arrival arrival) {
    known.remove(arrival.file());
  }

  /** Recordings by their time, else that of their last change; those of one copy by name. */
  List<Arrival> inOrder(List<Arrival> recordings) {
    Map<Arrival, Instant> places = new HashMap<>();
    Instant copyStart = Instant.MIN;
    Instant previous = Instant.MIN;
    List<Arrival> ordered = new ArrayList<>(recordings);
    ordered.sort(Comparator.comparing(arrival -> arrival.stamp().modified()));
    for (Arrival arrival : ordered) {
      Optional<Instant> time = arrival.time(files);
      if (time.isEmpty()) {
        Instant modified = arrival.stamp().modified();
        copyStart = modified.isAfter(previous.plus(ONE_COPY)) ? modified : copyStart;
        previous = modified;
      }
      places.put(arrival, time.orElse(copyStart));
    }
    ordered.sort(Comparator.<Arrival, Instant>comparing(places::get).thenComparing(BY_NAME));
    return ordered;
  }

  private Arrival arrival(Path file, Role role, Stamp stamp, Instant now) {
    Arrival earlier = known.get(file);
    if (earlier != null && earlier.stamp().equals(stamp)) {
      return earlier;
    }
    return new Arrival(
        file, role, stamp, earlier == null ? now : earlier.appeared(), now.plus(settle));
  }
}
