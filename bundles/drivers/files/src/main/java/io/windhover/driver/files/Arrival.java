package io.windhover.driver.files;

import io.windhover.formats.RecordingFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One state of a file in the inbox. When the file changes, another takes its place. */
final class Arrival {
  /** How long a file that seems unfinished may stay unchanged before that is a fault. */
  static final Duration PATIENCE = Duration.ofMinutes(10);

  /** How long a file that keeps changing may hold up those that should come after it. */
  static final Duration HOLD = Duration.ofSeconds(30);

  private final Path file;
  private final Role role;
  private final Stamp stamp;
  private final Instant appeared;
  private final Instant settles;
  private Instant due;
  private boolean timeIsKnown;
  private @Nullable Instant time;
  private boolean done;
  private @Nullable String refusal;

  /**
   * Notes a file as it is now.
   *
   * @param appeared when it was first seen, in any state
   * @param settles when it will have been unchanged for long enough
   */
  Arrival(Path file, Role role, Stamp stamp, Instant appeared, Instant settles) {
    this.file = file;
    this.role = role;
    this.stamp = stamp;
    this.appeared = appeared;
    this.settles = settles;
    due = settles;
  }

  Path file() {
    return file;
  }

  String name() {
    return String.valueOf(file.getFileName());
  }

  Role role() {
    return role;
  }

  Stamp stamp() {
    return stamp;
  }

  Instant appeared() {
    return appeared;
  }

  Instant settles() {
    return settles;
  }

  boolean isUnchanged() {
    return Stamp.of(file).filter(stamp::equals).isPresent();
  }

  boolean isDue(Instant now) {
    return !now.isBefore(due);
  }

  /** Whether later files should wait for it: it is new, and has not settled yet. */
  boolean holdsUp(Instant now) {
    return now.isBefore(settles) && now.isBefore(appeared.plus(HOLD));
  }

  Instant patienceEnds() {
    return settles.plus(PATIENCE);
  }

  void putOff(Instant until) {
    due = until;
  }

  /** The time in its content or name, which is looked up once. */
  Optional<Instant> time(RecordingFiles files) {
    if (!timeIsKnown) {
      timeIsKnown = true;
      time = files.timeOf(file).orElse(null);
    }
    return Optional.ofNullable(time);
  }

  /** Whether it was taken or refused, and only remains to be moved. */
  boolean isDone() {
    return done;
  }

  Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  void markTaken() {
    done = true;
  }

  void markRefused(String reason) {
    done = true;
    refusal = reason;
  }
}
