package io.windhover.cli;

import static io.windhover.cli.Invocation.windhover;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModbusMapTest {

  @TempDir Path data;

  @Test
  void saysThatThereIsNoMapYet() {
    Invocation export = windhover("modbus-map", "--data", data);

    assertThat(export.status()).isEqualTo(1);
    assertThat(export.err()).contains(data + ": has no Modbus map");
    assertThat(data).isEmptyDirectory();
  }

  @Test
  void printsNothingOfADamagedMap() throws IOException {
    Files.writeString(Files.createDirectory(data.resolve("modbus")).resolve("map"), "scrambled");

    Invocation export = windhover("modbus-map", "--data", data);

    assertThat(export.status()).isEqualTo(1);
    assertThat(export.out()).isEmpty();
    assertThat(export.err()).contains("map is damaged", "from a backup");
  }
}
