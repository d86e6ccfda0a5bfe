package io.windhover.settings;

import io.windhover.api.settings.SettingsException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a small text in UTF-8, or in UTF-16 with a byte-order mark. */
final class TextFile {

  private static final int MAX_BYTES = 1 << 20;

  private TextFile() {}

  static String read(Path file) {
    byte[] bytes = bytes(file);
    boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
    Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    if (failed) {
      throw new SettingsException(
          file + ":" + lineAt(text, text.length()) + ": not UTF-8; save the file as UTF-8");
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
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
