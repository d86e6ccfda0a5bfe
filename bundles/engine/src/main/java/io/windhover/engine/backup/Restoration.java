package io.windhover.engine.backup;

import io.windhover.engine.journal.FileJournal;
import io.windhover.serving.PrivateFiles;
import io.windhover.store.Folders;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Puts a backup in the place of what a data folder holds, which is kept. The caller has the folder
 * to itself. The backup is unpacked and checked first; from then on, {@link #finish} can complete
 * the exchange after a power cut at any step.
 */
public final class Restoration {

  static final String WORK = "restoring";
  static final String REPLACED = "replaced";

  /**
   * What was done.
   *
   * @param keptJournal whether the journal goes on from the backup, and will be replayed
   * @param replaced where the former content is; empty if there was none
   */
  public record Outcome(Archive.Label label, boolean keptJournal, Optional<Path> replaced) {}

  private final Path dataFolder;
  private final Path work;
  private final Path draft;
  private final Path incoming;
  private final Path outgoing;

  public Restoration(Path dataFolder) {
    this.dataFolder = dataFolder;
    work = dataFolder.resolve(WORK);
    draft = work.resolve("draft");
    incoming = work.resolve("incoming");
    outgoing = work.resolve("outgoing");
  }

  public Outcome restore(Path file) throws IOException {
    finish();
    Archive.Label label;
    boolean keptJournal;
    try {
      label =
          Archive.read(
              file,
              dataFolder.toFile().getUsableSpace(),
              name -> Channels.newOutputStream(PrivateFiles.open(draft.resolve(name))));
      keptJournal = journalGoesOn();
      for (Path folder : replaceable(keptJournal)) {
        refuseMountPoint(folder);
      }
      if (keptJournal) {
        Folders.delete(draft.resolve(FileJournal.ENTRIES));
        Folders.delete(draft.resolve(FileJournal.ALARMS));
      } else {
        PrivateFiles.folder(draft.resolve(FileJournal.ENTRIES));
        carryOverLastAlarmId();
      }
      for (Path path : Folders.contents(draft)) {
        Folders.flush(path);
      }
      PrivateFiles.folder(outgoing);
    } catch (IOException e) {
      Folders.delete(work);
      throw e;
    }
    Folders.rename(draft, incoming);
    return new Outcome(label, keptJournal, finish());
  }

  /**
   * Completes an exchange that has begun, and clears up after a restore or a backup that was broken
   * off. Returns where the former content is.
   */
  public Optional<Path> finish() throws IOException {
    Optional<Path> replaced = Optional.empty();
    if (!Files.isSymbolicLink(work) && Files.isDirectory(incoming, LinkOption.NOFOLLOW_LINKS)) {
      if (Files.isDirectory(outgoing, LinkOption.NOFOLLOW_LINKS)) {
        replaced = moveOut();
      }
      for (Path folder : Contents.folders(incoming)) {
        Folders.rename(folder, dataFolder.resolve(Contents.name(folder)));
      }
    }
    Folders.delete(work);
    if (!Files.isSymbolicLink(dataFolder.resolve(Contents.FALLBACK))) {
      Folders.delete(Archive.databaseCopy(dataFolder));
    }
    return replaced;
  }

  private Optional<Path> moveOut() throws IOException {
    boolean keepsJournal = !Files.exists(incoming.resolve(FileJournal.ENTRIES));
    for (Path folder : replaceable(keepsJournal)) {
      Folders.rename(folder, outgoing.resolve(Contents.name(folder)));
    }
    if (Contents.folders(outgoing).isEmpty()) {
      Files.delete(outgoing);
      return Optional.empty();
    }
    Path all = PrivateFiles.folder(dataFolder.resolve(REPLACED));
    Path place = all.resolve("1");
    for (int number = 2; Files.exists(place); number++) {
      place = all.resolve(Integer.toString(number));
    }
    Folders.rename(outgoing, place);
    return Optional.of(place);
  }

  private List<Path> replaceable(boolean keepsJournal) throws IOException {
    Set<String> staying = keepsJournal ? Set.of(FileJournal.ENTRIES, FileJournal.ALARMS) : Set.of();
    return Contents.folders(dataFolder).stream()
        .filter(folder -> !staying.contains(Contents.name(folder)))
        .toList();
  }

  private void refuseMountPoint(Path folder) throws IOException {
    if (!Files.isSymbolicLink(folder) && isOnAnotherMount(folder)) {
      throw new IOException(
          folder
              + " is a mount point, which a restore cannot move aside; unmount it, or mount the whole data folder");
    }
  }

  /**
   * Linux refuses a rename between mounts before it looks for the file, so renaming one that does
   * not exist tells, and changes nothing. Comparing devices would miss a bind mount.
   */
  private boolean isOnAnotherMount(Path folder) throws IOException {
    try {
      Files.move(work.resolve("absent"), folder.resolve("absent"), StandardCopyOption.ATOMIC_MOVE);
      return false;
    } catch (AtomicMoveNotSupportedException e) {
      return true;
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  /** Whether the journal here holds the very recording with which the backup ends. */
  private boolean journalGoesOn() throws IOException {
    for (Path last :
        Contents.newestEntries(draft.resolve(FileJournal.ENTRIES)).stream().limit(1).toList()) {
      Path here = dataFolder.resolve(FileJournal.ENTRIES).resolve(Contents.name(last));
      if (Files.isRegularFile(here) && Files.mismatch(last, here) < 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * An empty notice keeps the ids that SCADA has seen from this computer from being given again.
   */
  private void carryOverLastAlarmId() throws IOException {
    Optional<String> last =
        Folders.contents(dataFolder.resolve(FileJournal.ALARMS)).stream()
            .map(Contents::name)
            .filter(name -> name.endsWith(".alarm"))
            .max(Comparator.naturalOrder());
    if (last.isPresent()) {
      PrivateFiles.open(draft.resolve(FileJournal.ALARMS).resolve(last.get())).close();
    }
  }
}
