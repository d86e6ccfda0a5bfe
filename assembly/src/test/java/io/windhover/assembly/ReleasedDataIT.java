package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.windhover.api.tag.Status;
import io.windhover.assembly.Program.Outcome;
import io.windhover.assembly.Program.Running;
import io.windhover.store.Folders;
import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What any release has stored, today's program serves as it was, and goes on from. */
class ReleasedDataIT {

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("io.windhover.assembly.ReleasedData#all")
  void itsBackupIsRestoredAndItsDataFolderGoesOn(ReleasedData release) throws Exception {
    ReleasedData.Expected expected = release.expected();
    Site site = release.unpack(folder.resolve("site"));
    assertRestoresTo(release.backup(), site.data());

    try (Running appliance = Program.BUILT.run(site)) {
      Maintainer maintainer = new Maintainer(site);
      awaitStart(maintainer);
      assertThat(Inventory.of(site)).containsAllEntriesOf(expected.inventory());
      assertThat(Inventory.acknowledge(site))
          .as("the user logs in, and finds it acknowledged")
          .isEqualTo(HttpURLConnection.HTTP_CONFLICT);

      // So this monitor goes on from the state that was kept for its older version.
      maintainer.rollBack(Maintainer.TALLY);
      release.deliverNext(site);
      maintainer.awaitValue("Appliance.Recordings", expected.recordings());

      assertNoTrouble(maintainer);
      assertSequels(site.tags(), expected.sequels());
      assertThat(appliance.terminate().err()).isEmpty();
    }
    assertThat(site.data().resolve("damaged")).doesNotExist();
    assertThat(site.data().resolve("log/windhover.log"))
        .content()
        .doesNotContain("ERROR")
        .containsOnlyOnce("was taken before");
  }

  /** The backup is one of that very data folder, so that one start tries both. */
  private void assertRestoresTo(Path backup, Path data) throws Exception {
    Path restored = folder.resolve("restored");
    Outcome outcome = Program.BUILT.call("restore", "--data", restored, backup);
    assertThat(outcome.status()).as(outcome.err()).isZero();

    List<Path> files =
        Folders.contents(data).stream()
            .filter(Files::isRegularFile)
            .map(data::relativize)
            .filter(file -> !file.startsWith("fallback"))
            .toList();
    assertThat(files)
        .isNotEmpty()
        .allSatisfy(
            file -> assertThat(restored.resolve(file)).hasSameBinaryContentAs(data.resolve(file)));
  }

  /** An engine that refuses the data says so, which spares the wait. */
  private static void awaitStart(Maintainer maintainer) {
    Site.await()
        .until(
            () ->
                maintainer.status().parts().stream()
                    .anyMatch(
                        part -> part.name().equals("Engine") && part.status() != Status.UNKNOWN));
    assertNoTrouble(maintainer);
    maintainer.awaitRunning();
    Site.await()
        .until(
            () ->
                maintainer.status().parts().stream()
                    .noneMatch(part -> part.status() == Status.UNKNOWN));
  }

  private static void assertNoTrouble(Maintainer maintainer) {
    assertThat(maintainer.status().parts())
        .filteredOn(part -> part.status().isAlarming())
        .isEmpty();
  }

  private static void assertSequels(JsonObject tags, Map<String, ReleasedData.Sequel> sequels) {
    SoftAssertions all = new SoftAssertions();
    sequels.forEach(
        (tag, sequel) -> {
          JsonElement value = tags.getAsJsonObject(tag).get("value");
          all.assertThat(sequel.wentOn(value))
              .as("%s is %s, where %s", tag, value, sequel)
              .isTrue();
        });
    all.assertAll();
  }
}
