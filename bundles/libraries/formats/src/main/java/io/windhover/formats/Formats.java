package io.windhover.formats;

import io.windhover.formats.lvm.LvmFormat;
import io.windhover.formats.mat.MatFormat;
import io.windhover.formats.source.Format;
import io.windhover.formats.source.Source;
import io.windhover.formats.table.CsvFormat;
import io.windhover.formats.table.Table;
import io.windhover.formats.table.TableFormat;
import io.windhover.formats.tdms.TdmsFormat;
import io.windhover.formats.uff.UffFormat;
import io.windhover.formats.wav.WavFormat;
import io.windhover.formats.xlsx.XlsxFormat;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a file's format from its first bytes; its name plays no part. */
final class Formats {
  private static final int MAGIC_BYTES = 12;
  private static final String SUPPORTED =
      "text tables, .xlsx, WAV, TDMS, MAT 5 (MATLAB's save -v7), UFF 58, Campbell TOA5 and LabVIEW text";

  /** It has no magic number: a type in either byte order, two sizes, a flag, and a name. */
  private static final String MAT_4 =
      "(?s)([\\x00-\\x34]\\x00{3}.{8}[\\x00\\x01]\\x00{3}.\\x00{3}|\\x00{2}[\\x03\\x04].{9}\\x00{3}[\\x00\\x01]\\x00{3}.)[A-Za-z]\\w*\\x00";

  /** The first that recognises a file reads it. */
  private static final List<Format> ALL =
      List.of(
          new WavFormat(),
          new TdmsFormat(),
          new MatFormat(),
          new UffFormat(),
          new LvmFormat(),
          new XlsxFormat(),
          new Unsupported("a TDMS index", "TDSh"),
          new Unsupported("a big-endian or 64-bit WAV file", "RIFX|RF64|BW64"),
          new Unsupported("a MAT 7.3 file", "MATLAB 7\\.3"),
          new Unsupported("a MAT 4 file", MAT_4),
          new Unsupported("an Octave file", "# Created by Octave|Octave-1-"),
          new Unsupported("an HDF5 file", "\\x89HDF"),
          new Unsupported("a NumPy file", "\\x93NUMPY"),
          new Unsupported("a Parquet file", "PAR1[\\x00-\\x1f]"),
          new Unsupported("a binary Campbell file (TOB)", "\"TOB[123]\""),
          new Unsupported(
              "an Excel 97 workbook (.xls) or one with a password", "\\xd0\\xcf\\x11\\xe0"),
          new Unsupported(
              "an archive other than one layer of gzip",
              "\\x1f\\x8b|7z\\xbc\\xaf|Rar!|BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd|(?s:.{257})ustar[\\x00 ]"),
          new Unsupported("an HTML or XML file", "(?i)\\s*<(\\?xml|!doctype|html|table)"),
          new Unsupported("a JSON file", "\\s*(\\[\\s*)?\\{\\s*\""),
          new Unsupported("a PDF file", "%PDF-"),
          new CsvFormat());

  private Formats() {}

  static Format of(Source source) throws IOException {
    String head = source.head();
    for (Format format : ALL) {
      if (format.recognises(head)) {
        return format;
      }
    }
    // A copy may reserve the whole length first, and fill it in later.
    boolean unwritten = head.length() < MAGIC_BYTES || head.chars().allMatch(each -> each == 0);
    throw new FormatException(
        source.path(), "is in no known format; the formats are " + SUPPORTED, unwritten);
  }

  /** Refuses, by name where it can, whatever is not a table. */
  static Table table(Source source) throws IOException {
    Format format = of(source);
    if (format instanceof TableFormat tabular) {
      return tabular.open(source);
    }
    throw format instanceof Unsupported unsupported
        ? unsupported.refusal(source)
        : source.error("is not a table; save it as CSV or .xlsx");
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
    public SampleFile read(Source source) throws FormatException {
      throw refusal(source);
    }

    FormatException refusal(Source source) {
      return source.error("is " + name + ", which is not supported; the formats are " + SUPPORTED);
    }
  }
}
