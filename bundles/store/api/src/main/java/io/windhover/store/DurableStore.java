package io.windhover.store;

import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A store in the data folder, which must be kept small, backed up and repaired.
 *
 * <p>Files that it finds damaged at its first call are replaced there and then. After that, a
 * failure makes it refuse every call, since a repair may take it back in time: the caller repairs
 * it, drops all that it remembers of it, and then resumes it.
 */
@ProviderType
public interface DurableStore extends Store {

  /** See {@link History#read}. */
  List<Reading> history(String tag, Instant first, Instant last, int skip, int limit)
      throws IOException;

  /** See {@link History#trend}. */
  List<History.Span> trend(String tag, Instant first, Instant last, int most) throws IOException;

  boolean hasFailed();

  /** Checks the files, and replaces them if they are damaged. Throws while a cause may yet pass. */
  void repair() throws IOException;

  /** Takes calls again, after a {@link #repair} that returned. */
  void resume();

  /** Outlasts restarts, until {@link #recovered}. */
  Optional<Recovery> recovery();

  void recovered() throws IOException;

  /** The number given to the last {@link #secure}, or 0 if there is no automatic backup. */
  long secured();

  /**
   * Renews the automatic backup. Other calls go on meanwhile.
   *
   * @param sequence a recording that every running monitor is through with
   */
  void secure(long sequence) throws IOException;

  /** Makes a checked copy of the database in a new folder. Other calls go on meanwhile. */
  void copyTo(Path folder) throws IOException;

  /**
   * Sums up or drops what was stored first, until the rest fits.
   *
   * @param bytes what the database may take on disk
   * @param oldest the oldest recording in the journal
   * @param assessed a recording that every running monitor is through with
   */
  void trim(long bytes, long oldest, long assessed) throws IOException;
}
