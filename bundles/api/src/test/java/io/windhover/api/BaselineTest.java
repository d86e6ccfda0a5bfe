package io.windhover.api;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Constants;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import io.windhover.api.monitor.Monitor;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * bnd's baseline check of the public packages against {@code released/api.jar}. It is stricter than
 * bnd alone, which lets a higher major version excuse a break.
 */
class BaselineTest {

  private static final Path RELEASED =
      Path.of(System.getProperty("windhover.root"), "released", "api.jar");

  @Test
  void thePublicPackagesKeepWhatWasReleased() throws Exception {
    boolean record = Boolean.getBoolean("record");
    try (Builder bnd = new Builder()) {
      Jar present = publicPackages(bnd);
      if (!record || Files.exists(RELEASED)) {
        try (Jar released = new Jar(RELEASED.toFile())) {
          assertThat(
                  new Baseline(bnd, new DiffPluginImpl())
                      .baseline(present, released, null).stream()
                          .flatMap(each -> complaint(each, record).stream())
                          .sorted()
                          .collect(Collectors.joining("\n")))
              .isEmpty();
        }
      }
      if (record) {
        present.write(RELEASED.toFile());
      }
    }
  }

  private static Jar publicPackages(Builder bnd) throws Exception {
    bnd.addClasspath(
        new File(Monitor.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    bnd.setBundleSymbolicName("io.windhover.api");
    bnd.setExportPackage("!io.windhover.api.internal.*,io.windhover.api.*");
    bnd.setProperty(Constants.NOEXTRAHEADERS, "true");
    bnd.setProperty(Constants.REPRODUCIBLE, "true");
    Jar jar = bnd.build();
    assertThat(bnd.getErrors()).isEmpty();
    assertThat(jar.getManifest().getMainAttributes().getValue(Constants.IMPORT_PACKAGE))
        .as("what the public packages refer to")
        .doesNotContain(".internal");
    return jar;
  }

  private static Optional<String> complaint(Baseline.Info info, boolean record) {
    Diff diff = info.packageDiff;
    String problem;
    if (diff.getDelta() == Delta.REMOVED
        || diff.getDelta() == Delta.MAJOR
        || info.newerVersion.getMajor() > Math.max(1, info.olderVersion.getMajor())) {
      problem = "breaks the promise of released/api.jar";
    } else if (info.mismatch) {
      problem = "has grown, so it needs @Version(\"" + info.suggestedVersion + "\")";
    } else if (diff.getDelta() != Delta.UNCHANGED && !record) {
      problem = "is not as recorded. To promise it for good, run mvn package -Dquick -Drecord";
    } else {
      return Optional.empty();
    }
    return Optional.of("%s %s%n%#2S".formatted(info.packageName, problem, diff));
  }
}
