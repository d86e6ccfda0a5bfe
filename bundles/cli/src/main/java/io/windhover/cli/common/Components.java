package io.windhover.cli.common;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.engine.Setup;
import io.windhover.settings.TurbineFile;
import io.windhover.upgrade.BundleFile;
import io.windhover.upgrade.Descriptor;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The Declarative Services components on the class path. Reading the descriptors that the framework
 * reads means that no second list of monitors can fall out of step with the first.
 */
public final class Components {

  private record Found(Descriptor descriptor, ClassLoader loader) {}

  private final List<Found> found = new ArrayList<>();

  /** Has every bundle of the program read its part of the file. See {@link Setup#of}. */
  public static Setup setUp(Path turbineFile) throws IOException {
    return setUp(TurbineFile.read(turbineFile), List.of());
  }

  /** The same with upgraded bundles in the place of their namesakes. */
  public static Setup setUp(TurbineFile turbine, List<BundleFile> upgraded) throws IOException {
    Components installed = new Components(upgraded);
    return Setup.of(
        turbine, installed.providing(Monitor.class), installed.providing(TurbineCheck.class));
  }

  private Components(List<BundleFile> upgraded) throws IOException {
    ClassLoader program = Components.class.getClassLoader();
    Set<String> replaced = upgraded.stream().map(BundleFile::name).collect(Collectors.toSet());
    for (URL manifest : Collections.list(program.getResources(JarFile.MANIFEST_NAME))) {
      if (replaced.isEmpty() || !replaced.contains(bundleNameIn(manifest))) {
        Descriptor.allBeside(manifest).forEach(each -> found.add(new Found(each, program)));
      }
    }
    List<Path> libraries =
        upgraded.stream().filter(BundleFile::isLibrary).map(BundleFile::jar).toList();
    for (BundleFile bundle : upgraded) {
      ClassLoader loader =
          new UpgradeLoader(
              Stream.concat(Stream.of(bundle.jar()), libraries.stream()).toList(), program);
      Descriptor.allIn(bundle.jar()).forEach(each -> found.add(new Found(each, loader)));
    }
    found.sort(Comparator.comparing(each -> each.descriptor.implementation()));
  }

  /** A new instance of each component that provides the service. */
  private <T> List<T> providing(Class<T> service) {
    return found.stream()
        .filter(each -> each.descriptor.provides(service))
        .map(each -> each.descriptor.create(service, each.loader))
        .toList();
  }

  private static String bundleNameIn(URL manifest) throws IOException {
    try (InputStream in = manifest.openStream()) {
      return String.valueOf(new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName"));
    }
  }
}
