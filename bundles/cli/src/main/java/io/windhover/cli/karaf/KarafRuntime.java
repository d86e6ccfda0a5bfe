package io.windhover.cli.karaf;

import io.windhover.upgrade.Layout;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.LogManager;
import java.util.stream.Stream;

/**
 * The running framework. Karaf is configured by system properties, so a process holds only one.
 *
 * <p>It has a class loader of its own, and is therefore called by reflection: bundles must not see
 * the command line's class path, which holds the very same classes.
 */
public final class KarafRuntime implements AutoCloseable {

  private static final String MAIN_CLASS = "org.apache.karaf.main.Main";
  private static final List<String> BOOT_FOLDERS = List.of("lib/boot", "lib/jdk9plus");

  private final Object main;
  private boolean closed;

  private KarafRuntime(Object main) {
    this.main = main;
  }

  /**
   * Launches the framework, and returns while its bundles are still starting.
   *
   * @param home the distribution, which is only read
   * @param config the folder that holds {@code turbine.yaml}
   * @param data the data folder, which the caller has locked
   */
  public static KarafRuntime start(Path home, Path config, Path data) throws IOException {
    ClassLoader loader = bootLoader(home);
    Layout layout =
        new Layout(home.toAbsolutePath(), config.toAbsolutePath(), data.toAbsolutePath());
    configure(layout, FrameworkFolder.renew(layout));
    Preparation.prepare(layout, System.err::println);
    // Takes the JDK's logging off the console. The framework's log picks it up once it runs.
    LogManager.getLogManager().reset();

    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    thread.setContextClassLoader(loader); // The framework's threads inherit it.
    try {
      return launch(loader);
    } catch (ReflectiveOperationException e) {
      throw new IOException("The framework in " + home + " does not start: " + cause(e), e);
    } finally {
      thread.setContextClassLoader(previous);
    }
  }

  /** Waits until the framework has stopped, whoever stopped it. */
  public void awaitStop() throws InterruptedException {
    try {
      call("awaitShutdown");
    } catch (ReflectiveOperationException e) {
      if (cause(e) instanceof InterruptedException interrupted) {
        throw interrupted;
      }
      throw new IllegalStateException("Cannot wait for the framework: " + cause(e), e);
    }
  }

  /** Stops the bundles in order, and waits for that as long as {@code karaf.shutdown.timeout}. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      call("destroy");
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot stop the framework: " + cause(e), e);
    }
  }

  private static KarafRuntime launch(ClassLoader loader) throws ReflectiveOperationException {
    Object noArguments = new String[0];
    KarafRuntime runtime =
        new KarafRuntime(
            loader.loadClass(MAIN_CLASS).getConstructor(String[].class).newInstance(noArguments));
    try {
      runtime.call("launch");
    } catch (ReflectiveOperationException e) {
      runtime.close();
      throw e;
    }
    return runtime;
  }

  private static ClassLoader bootLoader(Path home) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (String name : BOOT_FOLDERS) {
      Path folder = home.resolve(name);
      if (!Files.isDirectory(folder)) {
        throw new IOException(folder + " is missing. Unpack the Windhover archive again.");
      }
      try (Stream<Path> files = Files.list(folder)) {
        for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
          jars.add(jar.toUri().toURL());
        }
      }
    }
    return new URLClassLoader(
        "karaf", jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static void configure(Layout layout, FrameworkFolder framework) {
    Path log = layout.data().resolve("log");
    Map.of(
            "windhover.config", layout.config(),
            "windhover.data", layout.data(),
            "karaf.home", layout.home(),
            "karaf.base", framework.root(),
            "karaf.data", framework.root(),
            "karaf.etc", framework.etc(),
            "karaf.instances", framework.tmp(),
            "karaf.log", log,
            "java.io.tmpdir", framework.tmp())
        .forEach((key, path) -> System.setProperty(key, path.toString()));
    // For the patterns of rotated logs, in which a percent sign has a meaning.
    System.setProperty("windhover.escapedLog", log.toString().replace("%", "%%"));
    // Signals are the command line's business.
    System.setProperty("karaf.handle.sigterm", "false");
  }

  private void call(String method) throws ReflectiveOperationException {
    main.getClass().getMethod(method).invoke(main);
  }

  private static Throwable cause(ReflectiveOperationException e) {
    Throwable cause = e.getCause();
    return e instanceof InvocationTargetException && cause != null ? cause : e;
  }
}
