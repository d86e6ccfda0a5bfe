package io.windhover.assembly;

import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.systemTimeout;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.doNotModifyLogConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.karafDistributionConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.keepRuntimeFolder;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.replaceConfigurationFile;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ops4j.pax.exam.ExamSystem;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.TestAddress;
import org.ops4j.pax.exam.TestContainer;
import org.ops4j.pax.exam.TestProbeBuilder;
import org.ops4j.pax.exam.spi.PaxExamRuntime;

/**
 * The archive, running under Pax Exam. The test itself stays outside, where a SCADA system is, and
 * sends in a probe for what only the framework can do.
 */
final class Exam implements AutoCloseable {

  /** Pax Exam's own. It would ask a features service for them, which the appliance lacks. */
  private static final List<String> BUNDLES =
      List.of(
          "ops4j-base-exec",
          "ops4j-base-io",
          "ops4j-base-lang",
          "ops4j-base-monitors",
          "ops4j-base-net",
          "ops4j-base-spi",
          "ops4j-base-store",
          "ops4j-base-util-property",
          "pax-swissbox-core",
          "pax-swissbox-extender",
          "pax-swissbox-framework",
          "pax-swissbox-lifecycle",
          "pax-swissbox-tracker",
          "pax-exam",
          "pax-exam-container-rbc",
          "pax-exam-extender-service",
          "pax-exam-inject",
          "pax-exam-invoker-junit",
          "jakarta.inject-api",
          "org.apache.servicemix.bundles.hamcrest",
          "org.apache.servicemix.bundles.junit");

  private final ExamSystem system;
  private final TestContainer container;
  private final Map<String, TestAddress> steps = new HashMap<>();

  /** Unpacks the archive afresh and starts it on the site's configuration and data. */
  Exam(Site site) throws IOException {
    LoopbackRmi.install();
    system = PaxExamRuntime.createTestSystem(options(site));
    container = PaxExamRuntime.createContainer(system);
    try {
      container.start();
    } catch (RuntimeException e) {
      processes().forEach(ProcessHandle::destroyForcibly);
      throw e;
    }
  }

  /** Installs a JUnit 4 class in the framework, for {@link #call} to run these methods of. */
  void install(Class<?> probe, String... methods) throws IOException {
    TestProbeBuilder builder = system.createProbe();
    for (String method : methods) {
      steps.put(method, builder.addTest(probe, method));
    }
    container.installProbe(builder.build().getStream());
  }

  void call(String method) {
    container.call(steps.get(method));
  }

  /** Returns when the process has ended. */
  @Override
  public void close() {
    List<ProcessHandle> running = processes();
    try {
      container.stop();
      Site.await().until(() -> running.stream().noneMatch(ProcessHandle::isAlive));
    } finally {
      running.forEach(ProcessHandle::destroyForcibly);
      system.clear();
    }
  }

  private static List<ProcessHandle> processes() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("-Dkaraf.home="))
        .toList();
  }

  /** Has the boot start that artifact of the test's class path, after the appliance's bundles. */
  private static Option starting(String artifact) {
    File jar =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(File::new)
            .filter(file -> file.getName().matches(Pattern.quote(artifact) + "-\\d.*"))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException(artifact + " is not on the class path"));
    return composite(
        replaceConfigurationFile("system/" + jar.getName(), jar),
        editConfigurationFilePut(
            "etc/startup.properties", "reference:file:" + jar.getName(), "90"));
  }

  private static Option[] options(Site site) {
    return new Option[] {
      karafDistributionConfiguration()
          .frameworkUrl(Program.ARCHIVE.toUri().toString())
          .karafMain(LoopbackRmi.class.getName())
          .unpackDirectory(site.folder().resolve("exam").toFile())
          .useDeployFolder(false),
      keepRuntimeFolder(),
      doNotModifyLogConfiguration(),
      systemTimeout(Site.PATIENCE.toMillis()),
      composite(BUNDLES.stream().map(Exam::starting).toArray(Option[]::new)),
      vmOptions(
          "-Xmx256m",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:MetaspaceSize=200m",
          "-Xms128m",
          "-Xbootclasspath/a:" + Program.UNPACKED.resolveSibling("test-classes"),
          "--add-opens=java.base/java.net=ALL-UNNAMED",
          "-Dwindhover.config=" + site.config(),
          "-Dwindhover.data=" + site.data())
    };
  }
}
