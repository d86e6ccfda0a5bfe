package io.windhover.upgrade;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A bundle on disk, and when in a boot it starts.
 *
 * @param format the version of what it stores, if it migrates that for good; else empty
 */
public record BundleFile(String name, Version version, String format, int startLevel, Path jar) {

  /** Below this start level lies the framework's own machinery. */
  public static final int LIBRARY_LEVEL = 50;

  private static final int MONITOR_LEVEL = 70;
  private static final String OWN = "io.windhover.";

  /** Throws if the jar is no bundle. */
  static BundleFile read(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Attributes headers =
          Objects.requireNonNullElseGet(file.getManifest(), Manifest::new).getMainAttributes();
      String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (name == null) {
        throw new IOException("it needs a Bundle-SymbolicName");
      }
      return new BundleFile(
          name.replaceFirst(";.*", "").strip(),
          Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)),
          Objects.requireNonNullElse(headers.getValue("Windhover-Format"), ""),
          headers.getValue(Constants.EXPORT_PACKAGE) == null ? MONITOR_LEVEL : LIBRARY_LEVEL,
          jar);
    } catch (IllegalArgumentException e) {
      throw new IOException("its Bundle-Version is wrong: " + e.getMessage(), e);
    }
  }

  /** A bundle's name as people know it. */
  public static String shortName(String name) {
    return name.startsWith(OWN) ? name.substring(OWN.length()) : name;
  }

  public boolean isNewerThan(BundleFile other) {
    return version.compareTo(other.version) > 0;
  }

  /** Whether it is there for other bundles to import from. */
  public boolean isLibrary() {
    return startLevel <= LIBRARY_LEVEL;
  }

  BundleFile at(int level) {
    return new BundleFile(name, version, format, level, jar);
  }

  @Override
  public String toString() {
    return shortName(name) + " " + version;
  }
}
