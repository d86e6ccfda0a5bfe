package io.windhover.driver.files;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Intake;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Measurement;
import io.windhover.formats.FormatException;
import io.windhover.formats.RecordingFiles;
import io.windhover.serving.Sha256;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes the complete files of a folder, each once and in time order. One thread polls it. */
final class Inbox {
  static final String PART = "Inbox";
  static final Duration RETRY = Duration.ofSeconds(10);
  static final long MAX_BACKLOG = 16;

  private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);
  private static final long MIN_REFUSED_BYTES = 1000 * InboxSettings.MEGABYTE;

  /** After so many, the folder is looked at again for newer tables and earlier recordings. */
  private static final int FILES_PER_POLL = 200;

  private final Appliance appliance;
  private final Intake intake;
  private final InstantSource clock;
  private final Path folder;
  private final RecordingFiles files;
  private final Arrivals arrivals;
  private final ConditionFiles conditions;
  private final Shelf taken;
  private final Shelf refused;
  private final InboxHealth health;
  private Instant resume = Instant.MIN;
  private volatile boolean stopped;

  /** The clock only times waiting; no recording gets its time from it. */
  Inbox(Appliance appliance, Intake intake, InstantSource clock) {
    this.appliance = appliance;
    this.intake = intake;
    this.clock = clock;
    InboxSettings settings = InboxSettings.of(appliance.turbine());
    folder = appliance.dataFolder().resolve(settings.folder()).toAbsolutePath().normalize();
    files = new RecordingFiles(appliance.turbine());
    arrivals = new Arrivals(folder, settings.settle(), files);
    conditions = new ConditionFiles(appliance.turbine());
    taken = new Shelf(folder.resolve("taken"), settings.keepBytes());
    refused =
        new Shelf(folder.resolve("refused"), Math.max(settings.keepBytes(), MIN_REFUSED_BYTES));
    health = new InboxHealth(appliance, "Watching " + folder);
  }

  /** Does what is due. It throws nothing, since nobody is there to start it again. */
  void poll() {
    try {
      if (!clock.instant().isBefore(resume)) {
        look();
        health.clear(InboxHealth.Fault.POLL);
      }
    } catch (IOException | RuntimeException | Error e) {
      resume = clock.instant().plus(RETRY);
      health.raise(
          InboxHealth.Fault.POLL,
          "Files wait in " + folder + ", to be tried again: " + describe(e));
    }
    if (!stopped) {
      health.publish();
    }
  }

  /** Makes a running poll return after the file in hand. */
  void stop() {
    stopped = true;
  }

  /** Whether waiting may help: the file is unfinished, or the fault is the disk's or network's. */
  static boolean mayMend(Exception failure) {
    return failure instanceof FormatException format
        ? format.isTruncated()
        : failure instanceof IOException;
  }

  /** The message of a file system's exception is often no more than a path. */
  static String describe(Throwable failure) {
    if (failure instanceof AccessDeniedException denied) {
      return "no permission for " + denied.getFile();
    }
    boolean telling =
        failure instanceof IOException
            && !(failure instanceof FileSystemException)
            && failure.getMessage() != null;
    return telling ? String.valueOf(failure.getMessage()) : failure.toString();
  }

  private void look() throws IOException {
    if (appliance.dataFolder().toAbsolutePath().normalize().startsWith(folder)) {
      throw new IOException("it holds the appliance's own data; set inbox.folder to another");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Instant now = clock.instant();
    List<Arrival> present = arrivals.look(now);
    conditions.update(
        present.stream().filter(each -> each.role() == Role.CONDITIONS).toList(), now);
    conditions
        .problem()
        .ifPresentOrElse(
            problem -> health.raise(InboxHealth.Fault.CONDITIONS, problem),
            () -> health.clear(InboxHealth.Fault.CONDITIONS));

    List<Arrival> others = present.stream().filter(each -> each.role() != Role.CONDITIONS).toList();
    if (others.stream().noneMatch(Arrival::isDone)) {
      health.clear(InboxHealth.Fault.STUCK);
    }
    others.stream().filter(each -> each.isDone() && each.isDue(now)).forEach(this::putAway);
    List<Arrival> waiting = others.stream().filter(each -> !each.isDone()).toList();
    if (waiting.stream().noneMatch(each -> now.isAfter(each.patienceEnds()))) {
      health.clear(InboxHealth.Fault.HELD_OPEN);
    }
    if (waiting.stream().anyMatch(each -> each.isDue(now)) && intake.backlog() < MAX_BACKLOG) {
      takeInOrder(arrivals.inOrder(waiting), now);
    }
  }

  private void takeInOrder(List<Arrival> waiting, Instant now) throws IOException {
    Set<Path> beingWritten = Writers.in(folder);
    int count = 0;
    for (Arrival arrival : waiting) {
      if (stopped || arrival.holdsUp(now) || count == FILES_PER_POLL) {
        return;
      }
      if (!arrival.isDue(now)) {
        continue;
      }
      if (beingWritten.contains(arrival.file().getFileName())) {
        if (now.isAfter(arrival.patienceEnds())) {
          health.raiseOnce(
              InboxHealth.Fault.HELD_OPEN,
              arrival.name() + " no longer grows, and is taken once its writer closes it.");
        }
      } else if (conditions.holdsUp(arrival) || intake.backlog() >= MAX_BACKLOG) {
        return;
      } else {
        take(arrival, now);
        count++;
      }
    }
  }

  /** Throws only if the intake does. */
  private void take(Arrival arrival, Instant now) throws IOException {
    if (arrival.role() == Role.COMPANION) {
      arrival.markTaken();
      putAway(arrival);
      return;
    }
    Optional<Measurement> measurement = files.measurementOf(arrival.file());
    if (measurement.isEmpty()) {
      refuse(
          arrival,
          arrival.file() + ": its name fits the files pattern of no measurement in turbine.yaml");
      return;
    }
    Recording recording;
    String identity;
    try {
      recording = files.read(arrival.file(), measurement.get(), arrival.stamp().modified());
      identity = arrival.name() + " " + hash(arrival.file());
    } catch (IOException | RuntimeException e) {
      failed(arrival, e, now);
      return;
    }
    if (arrival.isUnchanged()) {
      if (intake.submit(recording.withConditions(conditions.during(recording)), identity)) {
        health.clear(InboxHealth.Fault.REFUSED);
      } else {
        LOG.info("{} was taken before", arrival.name());
      }
      arrival.markTaken();
      putAway(arrival);
    }
  }

  private void failed(Arrival arrival, Exception failure, Instant now) {
    if (mayMend(failure) && now.isBefore(arrival.patienceEnds())) {
      // An unfinished file is read again when it changes, and otherwise one last time.
      arrival.putOff(failure instanceof FormatException ? arrival.patienceEnds() : now.plus(RETRY));
    } else if (arrival.isUnchanged()) {
      refuse(
          arrival,
          failure instanceof FormatException
              ? describe(failure)
              : arrival.file() + ": " + describe(failure));
    }
  }

  private void refuse(Arrival arrival, String reason) {
    arrival.markRefused(reason);
    health.raise(InboxHealth.Fault.REFUSED, "Refused " + reason);
    putAway(arrival);
  }

  private void putAway(Arrival arrival) {
    try {
      // A writer may have put another file under that name while this one was journalled.
      if (arrival.isUnchanged()) {
        (arrival.refusal().isPresent() ? refused : taken).store(arrival.file(), arrival.refusal());
        arrivals.forget(arrival);
      }
    } catch (IOException e) {
      arrival.putOff(clock.instant().plus(RETRY));
      health.raiseOnce(
          InboxHealth.Fault.STUCK,
          "Files that have been read cannot be moved out of " + folder + ": " + describe(e));
    }
  }

  private static String hash(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), Sha256.newDigest())) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    }
  }
}
