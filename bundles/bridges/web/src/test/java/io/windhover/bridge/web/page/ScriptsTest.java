package io.windhover.bridge.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.testkit.Prerequisite;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page's scripts, checked by the TypeScript compiler against their JSDoc. */
class ScriptsTest {

  private static final String WEBJARS = "/META-INF/resources/webjars/";

  private static Map<String, String> modules() {
    Map<String, String> all = new TreeMap<>(Sources.modules("app.js"));
    all.putAll(Sources.modules("report.js"));
    all.put("types.js", Sources.read("types.js"));
    all.remove("uplot.js");
    return all;
  }

  @Test
  void everyModuleIsUsedAndNoneMakesMarkupOfText() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of("src/main/resources/io/windhover/bridge/web/page"))) {
      assertThat(
              files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".js")))
          .containsExactlyInAnyOrderElementsOf(modules().keySet());
    }
    modules()
        .forEach(
            (name, source) ->
                assertThat(source)
                    .as(name)
                    .doesNotContainPattern("(inner|outer|Adjacent)HTML|@ts-"));
  }

  @Test
  void typesHoldAndNothingIsUnused(@TempDir Path folder) throws Exception {
    String node = node();
    for (Map.Entry<String, String> module : modules().entrySet()) {
      Files.writeString(folder.resolve(module.getKey()), module.getValue());
    }
    Files.writeString(folder.resolve("tsconfig.json"), Sources.read("/tsconfig.json"));
    Files.writeString(folder.resolve("uplot.d.ts"), Sources.read(Sources.UPLOT + "uPlot.d.ts"));

    Process compiler =
        new ProcessBuilder(node, unpackCompiler(folder.resolve("tsc")).toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(compiler.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(compiler.waitFor()).isZero();
  }

  @Test
  void aSpanReachesPastTheReadingThatItEndsWith(@TempDir Path folder) throws Exception {
    String latest = "2026-01-01T00:00:00.123456Z";
    String question = "console.log(bounds([0, Date.parse('" + latest + "')]).to);";
    Path script = Files.writeString(folder.resolve("api.mjs"), Sources.read("api.js") + question);
    Process run = new ProcessBuilder(node(), script.toString()).start();

    assertThat(Instant.parse(new String(run.getInputStream().readAllBytes(), UTF_8).strip()))
        .isBetween(Instant.parse(latest), Instant.parse(latest).plusMillis(1));
  }

  private static String node() {
    Optional<Path> node =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(each -> Path.of(each, "node"))
            .filter(Files::isExecutable)
            .findFirst();
    Prerequisite.require(
        node.isPresent(), "Node.js is not installed, so the scripts are not checked");
    return node.orElseThrow().toString();
  }

  private static Path unpackCompiler(Path folder) throws Exception {
    Files.createDirectory(folder);
    URI pom =
        ScriptsTest.class.getResource("/META-INF/maven/org.webjars.npm/typescript/pom.xml").toURI();
    try (FileSystem jar = FileSystems.newFileSystem(pom, Map.of());
        Stream<Path> files = Files.walk(jar.getPath(WEBJARS + "typescript"))) {
      for (Path file : files.toList()) {
        if (file.getFileName().toString().matches("_tsc\\.js|lib\\..*d\\.ts")) {
          Files.copy(file, folder.resolve(file.getFileName().toString()));
        }
      }
    }
    return folder.resolve("_tsc.js");
  }
}
