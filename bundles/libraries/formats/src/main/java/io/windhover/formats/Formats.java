package io.windhover.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a file's format from its first bytes; its name plays no part. */
final class Formats {
  private static final int HEAD_BYTES = 512;
  private static final int MAGIC_BYTES = 12;

  /** It has no magic number: a type in either byte order, two sizes, a flag, and a name. */
  private static final String MAT_4 =
      "(?s)([\\x00-\\x34]\\x00{3}.{8}[\\x00\\x01]\\x00{3}.\\x00{3}|\\x00{2}[\\x03\\x04].{9}\\x00{3}[\\x00\\x01]\\x00{3}.)[A-Za-z]\\w*\\x00";

  /** The first that recognises a file reads it. */
  private static final List<Format> ALL =
      List.of(
          new WavFormat(),
          new TdmsFormat(),
          new MatFormat(),
          new Unsupported("a TDMS index", "TDSh"),
          new Unsupported("a big-endian or 64-bit WAV file", "RIFX|RF64|BW64"),
          new Unsupported("a MAT 7.3 file", "MATLAB 7\\.3"),
          new Unsupported("a MAT 4 file", MAT_4),
          new Unsupported("an HDF5 file", "\\x89HDF"),
          new Unsupported("a gzip archive", "\\x1f\\x8b"),
          new Unsupported(
              "a zip archive or an Excel workbook", "PK\\x03\\x04|\\xd0\\xcf\\x11\\xe0"),
          new Unsupported("a UFF file", "\\s*-1 *\\r?\\n +(15|58b?|151|164|2411)\\s"),
          new Unsupported("a Campbell TOA5 file", "(\\xef\\xbb\\xbf)?\"?TOA5"),
          new Unsupported("a LabVIEW text file", "(\\xef\\xbb\\xbf)?LabVIEW Measurement"),
          new CsvFormat());

  private Formats() {}

  static Format of(Path file) throws IOException {
    String head = head(file);
    for (Format format : ALL) {
      if (format.recognises(head)) {
        return format;
      }
    }
    // A copy may reserve the whole length first, and fill it in later.
    boolean unwritten = head.length() < MAGIC_BYTES || head.chars().allMatch(each -> each == 0);
    throw new FormatException(file, "is neither WAV, TDMS, MAT nor text in UTF-8", unwritten);
  }

  /** Refuses, by name where it can, whatever is not a text table. */
  static void requireTable(Path file) throws IOException {
    Format format = of(file);
    if (format instanceof Unsupported unsupported) {
      throw unsupported.refusal(file);
    }
    if (!(format instanceof CsvFormat)) {
      throw new FormatException(file, "is not a table; save it as CSV");
    }
  }

  private static String head(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new FormatException(file, Files.exists(file) ? "is not a plain file" : "no such file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    } catch (AccessDeniedException e) {
      throw new FormatException(file, "no permission to read it");
    }
  }

  /** A format that is known only so that it is refused by name, and never misread as text. */
  private record Unsupported(String name, Pattern magic) implements Format {
    Unsupported(String name, String magic) {
      this(name, Pattern.compile(magic));
    }

    @Override
    public boolean recognises(String head) {
      return magic.matcher(head).lookingAt();
    }

    @Override
    public SampleFile read(Path file) throws FormatException {
      throw refusal(file);
    }

    FormatException refusal(Path file) {
      return new FormatException(
          file,
          "is "
              + name
              + ", which is not supported; the formats are CSV, WAV, TDMS and MAT 5 (MATLAB's save -v7)");
    }
  }
}
