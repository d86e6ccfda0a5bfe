package io.windhover.mechanics;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.settings.SettingsException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatrixMarketTest {
  private static final String TEXT =
      "%%MatrixMarket matrix coordinate real symmetric\n% springs\n2 2 3\n1 1 2.5e3\n2 1 -1000\n2 2 1000\n";

  @TempDir Path folder;

  @Test
  void readsGzipAndTheTypographicMinus() throws IOException {
    Path packed = folder.resolve("k.mtx.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(TEXT.replace('-', '\u2212').getBytes(StandardCharsets.UTF_8));
    }

    assertThat(MatrixMarket.read(packed))
        .usingRecursiveComparison()
        .isEqualTo(MatrixMarket.read(Files.writeString(folder.resolve("k.mtx"), TEXT)));
  }

  @Test
  void aMutatedFileIsReadOrRefusedWithItsName() throws IOException {
    Random random = new Random(2);
    String marks = "0123456789-+.eD% \n,x";
    Path file = folder.resolve("k.mtx");
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      StringBuilder text = new StringBuilder(TEXT);
      int at = TEXT.indexOf('\n') + random.nextInt(TEXT.length() - TEXT.indexOf('\n'));
      text.replace(
          at,
          at + random.nextInt(2),
          String.valueOf(marks.charAt(random.nextInt(marks.length())))
              .repeat(1 + random.nextInt(9)));
      try {
        MatrixMarket.read(Files.writeString(file, text));
      } catch (SettingsException e) {
        assertThat(e.getMessage()).startsWith(file.toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 299);
  }
}
