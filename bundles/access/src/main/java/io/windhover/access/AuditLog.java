package io.windhover.access;

import com.google.gson.JsonObject;
import io.windhover.api.internal.access.Audit;
import io.windhover.serving.PrivateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The folder {@code audit}, with a line of JSON for each entry. What was refused has files of its
 * own, so that a client that knocks for months cannot push out what was done.
 */
public final class AuditLog implements Audit {

  private static final Logger LOG = LoggerFactory.getLogger(AuditLog.class);
  private static final int VERSION = 1;
  private static final int OLDER_FILES = 3;
  private static final int LONGEST_USER = 100;
  private static final int LONGEST_ACTION = 2000;

  /** What JSON lets through, but a terminal or a viewer would act on. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}&&[\\x00-\\uffff]]");

  private final Path folder;
  private final InstantSource clock;
  private final long fileBytes;

  public AuditLog(Path dataFolder) {
    this(dataFolder, InstantSource.system(), 4_000_000);
  }

  AuditLog(Path dataFolder, InstantSource clock, long fileBytes) {
    folder = dataFolder.resolve("audit");
    this.clock = clock;
    this.fileBytes = fileBytes;
  }

  @Override
  public synchronized void record(String user, String action, Outcome outcome) {
    String line = line(user, action, outcome);
    // A channel closes under an interrupted thread, and the entry would be lost.
    boolean interrupted = Thread.interrupted();
    try (FileChannel lock = PrivateFiles.open(folder.resolve("lock"))) {
      lock.lock();
      append(outcome, (line + "\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException | RuntimeException e) {
      LOG.error("Not written to the audit log ({}): {}", e.toString(), line);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Up to so many lines of that outcome, the newest first. */
  List<String> latest(Outcome outcome, int limit) throws IOException {
    List<String> lines = new ArrayList<>();
    for (int age = 0; age <= OLDER_FILES && lines.size() < limit; age++) {
      Path file = file(outcome, age);
      if (Files.exists(file)) {
        // Not readAllLines, which would refuse the whole file for one torn character.
        List<String> all =
            new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList();
        for (int at = all.size() - 1; at >= 0 && lines.size() < limit; at--) {
          lines.add(all.get(at));
        }
      }
    }
    return lines;
  }

  private String line(String user, String action, Outcome outcome) {
    JsonObject entry = new JsonObject();
    entry.addProperty("version", VERSION);
    entry.addProperty("time", clock.instant().truncatedTo(ChronoUnit.MILLIS).toString());
    entry.addProperty("user", clip(user, LONGEST_USER));
    entry.addProperty("action", clip(action, LONGEST_ACTION));
    entry.addProperty("outcome", outcome.name());
    return UNSAFE
        .matcher(entry.toString())
        .replaceAll(found -> "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
  }

  private static String clip(String text, int longest) {
    return text.length() <= longest ? text : text.substring(0, longest) + "...";
  }

  private void append(Outcome outcome, byte[] line) throws IOException {
    Path file = file(outcome, 0);
    if (Files.exists(file) && Files.size(file) + line.length > fileBytes) {
      for (int age = OLDER_FILES; age > 0; age--) {
        if (Files.exists(file(outcome, age - 1))) {
          Files.move(file(outcome, age - 1), file(outcome, age), StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
    try (FileChannel channel = PrivateFiles.open(file)) {
      if (endsWithinALine(file)) {
        PrivateFiles.write(channel, new byte[] {'\n'});
      }
      PrivateFiles.write(channel, line);
      // Anyone can cause refusals, and must not be able to wear the disk out with them.
      if (outcome == Outcome.DONE) {
        channel.force(false);
      }
    }
  }

  /** As after a power cut, or on a full disk. */
  private static boolean endsWithinALine(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - 1));
      int last = in.read();
      return last >= 0 && last != '\n';
    }
  }

  private Path file(Outcome outcome, int age) {
    String name = outcome.name().toLowerCase(Locale.ROOT);
    return folder.resolve(name + (age == 0 ? "" : "." + age) + ".jsonl");
  }
}
