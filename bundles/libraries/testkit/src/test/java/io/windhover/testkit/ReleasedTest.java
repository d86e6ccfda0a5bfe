package io.windhover.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedTest {

  private final Released offered = new Released();
  private Path list;

  @BeforeEach
  void promise(@TempDir Path folder) throws IOException {
    list = Files.writeString(folder.resolve("list.txt"), "get .size number\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChangeIsABreakThatCannotBeRecorded(boolean record) {
    offered.addFields("get", "{\"size\": \"12\"}");

    assertThatThrownBy(() -> offered.check(list, record))
        .hasMessageContainingAll("breaks the promise of released/list.txt", "get .size number");
    assertThat(list).hasContent("get .size number");
  }

  @Test
  void whatIsNewFailsUntilItIsRecorded() throws IOException {
    offered.addFields("get", "{\"size\": 1.0E-5, \"all\": [{\"A.B\": {\"state\": \"OK\"}}]}");

    assertThatThrownBy(() -> offered.check(list, false)).hasMessageContaining("-Drecord");
    offered.check(list, true);
    offered.check(list, false);
    assertThat(list).hasContent("get .all[].<tag>.state OK\nget .size number");
  }
}
