package io.windhover.formats.source;

import io.windhover.formats.Column;
import io.windhover.formats.FileSettings;
import io.windhover.formats.FormatException;
import io.windhover.formats.SampleFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One reading of a file: its content with gzip and UTF-16 undone, and what was noted on the way.
 */
public final class Source {
  private static final int HEAD_BYTES = 512;
  private static final int MAX_NOTES = 20;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private final Path path;
  private final FileSettings settings;
  private final boolean onlyShown;
  private final boolean compressed;
  private final Set<String> notes = new LinkedHashSet<>();

  private Source(Path path, FileSettings settings, boolean onlyShown) throws IOException {
    this.path = path;
    this.settings = settings;
    this.onlyShown = onlyShown;
    if (!Files.isRegularFile(path)) {
      throw new FormatException(path, Files.exists(path) ? "is not a plain file" : "no such file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      compressed = in.read() == 0x1f && in.read() == 0x8b;
    } catch (AccessDeniedException e) {
      throw new FormatException(path, "no permission to read it");
    }
  }

  /** For analysis: whatever is unfit for that is refused. */
  public static Source toUse(Path path, FileSettings settings) throws IOException {
    return new Source(path, settings, false);
  }

  /** For a look at its values as they are stored. */
  public static Source toShow(Path path, FileSettings settings) throws IOException {
    return new Source(path, settings, true);
  }

  public Path path() {
    return path;
  }

  public FileSettings settings() {
    return settings;
  }

  public boolean isOnlyShown() {
    return onlyShown;
  }

  public boolean isCompressed() {
    return compressed;
  }

  /** The first bytes of {@link #text}, one character each. */
  public String head() throws IOException {
    try (InputStream in = text()) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
  }

  /** A stretch of {@link #text}: UTF-8 if it is valid as that, and else in the code page. */
  public String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf('\ufffd') < 0) {
      return text;
    }
    if (settings.encoding().isEmpty()) {
      note(
          "text that is not Unicode is read as windows-1252; if names look wrong, "
              + settings.set("encoding"));
    }
    return new String(bytes, from, to - from, settings.encoding().orElse(WESTERN));
  }

  public void note(String note) {
    if (notes.size() < MAX_NOTES) {
      notes.add(note);
    }
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Throws what keeps the file from being a recording, or notes it if the file is only shown. */
  public void object(FormatException objection) throws FormatException {
    if (!onlyShown) {
      throw objection;
    }
    note(SampleFile.OBJECTION + objection.reason());
  }

  public FormatException error(String cause) {
    return new FormatException(path, cause);
  }

  /** What was found, with the notes so far. */
  public SampleFile holds(String format, Optional<Instant> time, List<Column> columns) {
    return new SampleFile(format, time, columns, 0, notes());
  }

  InputStream bytes() throws IOException {
    return compressed ? Unpacked.gzip(path) : Files.newInputStream(path);
  }

  /** The bytes, or UTF-8 where they are UTF-16, and with no byte-order mark. */
  InputStream text() throws IOException {
    InputStream bytes = bytes();
    try {
      return Unicode.narrow(bytes);
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }
}
