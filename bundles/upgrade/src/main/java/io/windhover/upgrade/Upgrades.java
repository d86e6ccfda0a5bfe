package io.windhover.upgrade;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import io.windhover.serving.PrivateFiles;
import io.windhover.store.Tenure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder {@code upgrades}: the history, and the package of each upgrade in force. A package is
 * on disk before the history names it, and the history is replaced in one step, so that one write
 * decides what the next boot runs.
 */
public final class Upgrades {

  private static final int FORMAT = 1;
  private static final int MAX_PAST = 500;

  /** A package goes once each of its bundles has so many later ones in force. */
  private static final int DEPTH = Tenure.CHECKPOINTS_KEPT + 1;

  private static final Gson JSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private record Head(int format) {}

  private record Stored(int format, @Nullable List<Upgrade> upgrades) {}

  private final Path folder;
  private volatile List<Upgrade> all;

  /** Throws if the history is damaged, or is from a newer release. */
  public Upgrades(Path dataFolder) throws IOException {
    folder = dataFolder.resolve("upgrades");
    all = Files.exists(history()) ? read(history()) : List.of();
  }

  /** Oldest first. */
  public List<Upgrade> all() {
    return all;
  }

  public List<Upgrade> inForce() {
    return all.stream().filter(upgrade -> upgrade.state().isInForce()).toList();
  }

  /** Those in force that have since replaced any of its bundles. */
  public List<Upgrade> onTopOf(Upgrade upgrade) {
    return inForce().stream()
        .filter(
            later ->
                later.number() > upgrade.number()
                    && later.changes().stream()
                        .anyMatch(change -> upgrade.touches(change.bundle())))
        .toList();
  }

  public int nextNumber() {
    return all.isEmpty() ? 1 : all.get(all.size() - 1).number() + 1;
  }

  public Path packageOf(int number) {
    return folder.resolve(number + ".jar");
  }

  /** Stores a package durably, under the next number. It counts for nothing until {@link #save}. */
  public void receive(InputStream upload) throws IOException {
    Path file = packageOf(nextNumber());
    Files.deleteIfExists(file);
    try (FileChannel out = PrivateFiles.open(file)) {
      for (byte[] piece = upload.readNBytes(1 << 16);
          piece.length > 0;
          piece = upload.readNBytes(1 << 16)) {
        PrivateFiles.write(out, piece);
        if (out.size() > SignedPackage.MAX_SIZE) {
          throw new IOException(
              "it is larger than the limit of " + (SignedPackage.MAX_SIZE >> 20) + " MB");
        }
      }
      out.force(true);
    }
  }

  /** Adds an upgrade, or replaces the one of its number. */
  public synchronized void save(Upgrade changed) throws IOException {
    NavigableMap<Integer, Upgrade> next = new TreeMap<>();
    all.forEach(upgrade -> next.put(upgrade.number(), upgrade));
    next.put(changed.number(), changed);
    next.replaceAll(
        (number, upgrade) ->
            upgrade.state().isInForce() && isBuried(upgrade, next.tailMap(number, false).values())
                ? upgrade.become(Upgrade.State.SUPERSEDED, Instant.parse(upgrade.time()), "")
                : upgrade);
    next.headMap(next.lastKey() - MAX_PAST).values().removeIf(old -> !old.state().isInForce());
    List<Upgrade> list = List.copyOf(next.values());
    PrivateFiles.replace(
        history(), JSON.toJson(new Stored(FORMAT, list)).getBytes(StandardCharsets.UTF_8));
    all = list;
  }

  /** The appliance works, or stops in order, so no upgrade keeps killing it. */
  public synchronized void forgiveStarts() throws IOException {
    for (Upgrade upgrade : inForce()) {
      if (upgrade.probation().starts() > 0) {
        save(upgrade.with(upgrade.probation().withStarts(0)));
      }
    }
  }

  /** Deletes the packages of upgrades that are not in force. */
  public void sweep() throws IOException {
    List<Path> needed = inForce().stream().map(upgrade -> packageOf(upgrade.number())).toList();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> packages = Files.newDirectoryStream(folder, "*.jar")) {
        for (Path file : packages) {
          if (!needed.contains(file)) {
            Files.delete(file);
          }
        }
      }
    }
  }

  private static boolean isBuried(Upgrade upgrade, Collection<Upgrade> later) {
    return upgrade.changes().stream()
        .allMatch(
            change ->
                later.stream()
                        .filter(each -> each.state().isInForce() && each.touches(change.bundle()))
                        .count()
                    >= DEPTH);
  }

  private Path history() {
    return folder.resolve("history.json");
  }

  private static List<Upgrade> read(Path file) throws IOException {
    String remedy = "; restore a backup, or move the folder away and upgrade again";
    Stored stored;
    try {
      String text = Files.readString(file);
      // By itself first, since the rest of a newer format would look damaged.
      Head head = JSON.fromJson(text, Head.class);
      if (head != null && head.format > FORMAT) {
        throw new IOException(file + " has format " + head.format + "; run the newer release");
      }
      stored = JSON.fromJson(text, Stored.class);
    } catch (JsonParseException | CharacterCodingException e) {
      throw new IOException(file + " is damaged" + remedy, e);
    }
    if (stored == null
        || stored.upgrades == null
        || !stored.upgrades.stream().allMatch(Upgrades::isWhole)) {
      throw new IOException(file + " is damaged" + remedy);
    }
    return List.copyOf(stored.upgrades);
  }

  /** Gson leaves null what the text lacks. */
  private static boolean isWhole(@Nullable Upgrade upgrade) {
    return upgrade != null
        && Stream.of(
                upgrade.time(),
                upgrade.signer(),
                upgrade.changes(),
                upgrade.state(),
                upgrade.note(),
                upgrade.probation())
            .allMatch(Objects::nonNull);
  }
}
