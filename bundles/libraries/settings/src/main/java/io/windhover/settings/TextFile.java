package io.windhover.settings;

import io.windhover.api.settings.SettingsException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a small text as editors save it: in UTF-8, UTF-16, or a Windows code page. */
final class TextFile {

  private static final int MAX_BYTES = 1 << 20;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Western words have accents here and there; other scripts come out as runs of them. */
  private static final Pattern COMMENT_OR_NOT_WESTERN =
      Pattern.compile("(?<!\\S)#[^\\r\\n]*|([^\\x00-\\x7f]{3,}|\\ufffd)");

  private TextFile() {}

  static String read(Path file) {
    byte[] bytes = bytes(file);
    Optional<Charset> wide = wideEncoding(bytes);
    String text = wide.isPresent() ? new String(bytes, wide.get()) : narrow(file, bytes);
    // Text that was copied from a web page or a PDF brings these along.
    return text.replace("\ufeff", "")
        .replace("\u200b", "")
        .replace('\u00a0', ' ')
        .replace('\u202f', ' ');
  }

  /** By its byte-order mark, else by the zero beside its first character. */
  private static Optional<Charset> wideEncoding(byte[] bytes) {
    if (bytes.length < 2) {
      return Optional.empty();
    }
    if ((bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return (bytes[0] == 0) == (bytes[1] == 0)
        ? Optional.empty()
        : Optional.of(bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  /**
   * UTF-8 where it is valid, and the Western code page between: a file may have met several
   * editors.
   */
  private static String narrow(Path file, byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    BitSet guessed = new BitSet();
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    while (utf8.decode(in, out, true).isError()) {
      guessed.set(out.position());
      out.put(new String(new byte[] {in.get()}, WESTERN));
    }
    String text = out.flip().toString();
    for (Matcher part = COMMENT_OR_NOT_WESTERN.matcher(text); part.find(); ) {
      if (part.start(1) >= 0 && !guessed.get(part.start(), part.end()).isEmpty()) {
        throw new SettingsException(
            file
                + ":"
                + lineAt(text, part.start())
                + ": neither UTF-8 nor Western text; save the file as UTF-8");
      }
    }
    return text;
  }

  static long lineAt(String text, int offset) {
    return 1 + text.chars().limit(offset).filter(character -> character == '\n').count();
  }

  private static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new SettingsException(
            file + ": larger than the limit of 1 MB; is it the right file?");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new SettingsException(file + ": no such file");
    } catch (AccessDeniedException e) {
      throw new SettingsException(file + ": no permission to read it");
    } catch (IOException e) {
      throw new SettingsException(file + ": cannot be read: " + e.getMessage());
    }
  }
}
