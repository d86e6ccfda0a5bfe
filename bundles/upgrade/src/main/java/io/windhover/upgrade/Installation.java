package io.windhover.upgrade;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The bundles that make up the appliance: those of the program, and over them those of the upgrades
 * in force. Of each name the highest version runs, so a newer program overtakes old upgrades.
 */
public final class Installation {

  private static final String STARTUP = "etc/startup.properties";
  private static final String REFERENCE = "reference:file:";

  /** An upgrade's package, checked and taken apart. */
  public record Unpacked(String signer, List<BundleFile> bundles) {}

  /**
   * What is to run.
   *
   * @param problems the upgrades that are left out, and why
   */
  public record Selection(Map<String, BundleFile> byName, List<String> problems) {}

  private final Folders folders;
  private final Upgrades upgrades;
  private final List<BundleFile> shipped = new ArrayList<>();
  private final Map<Integer, Unpacked> unpacked = new HashMap<>();

  public Installation(Folders folders, Upgrades upgrades) throws IOException {
    this.folders = folders;
    this.upgrades = upgrades;
    Properties startup = new Properties();
    try (InputStream in = Files.newInputStream(folders.home().resolve(STARTUP))) {
      startup.load(in);
    }
    for (String key : new TreeSet<>(startup.stringPropertyNames())) {
      Path jar = folders.shipped().resolve(key.substring(REFERENCE.length()));
      shipped.add(BundleFile.read(jar).at(Integer.parseInt(startup.getProperty(key).strip())));
    }
  }

  /** With these upgrades, less any whose package no longer passes. */
  public Selection select(List<Upgrade> wanted) {
    Map<String, BundleFile> byName = new LinkedHashMap<>();
    shipped.forEach(bundle -> byName.put(bundle.name(), bundle));
    List<String> problems = new ArrayList<>();
    for (Upgrade upgrade : wanted) {
      try {
        for (BundleFile bundle : unpack(upgrade.number()).bundles()) {
          if (upgrade.touches(bundle.name())) {
            byName.merge(
                bundle.name(),
                bundle,
                (old, next) -> next.isNewerThan(old) ? next.at(old.startLevel()) : old);
          }
        }
      } catch (IOException e) {
        problems.add(
            "Upgrade %d (%s) is left out: %s"
                .formatted(upgrade.number(), upgrade.summary(), e.getMessage()));
      }
    }
    return new Selection(byName, problems);
  }

  /** Checks the signature, also of a package that passed before a restart. */
  public Unpacked unpack(int number) throws IOException {
    Unpacked known = unpacked.get(number);
    if (known == null) {
      Path file = upgrades.packageOf(number);
      if (Files.notExists(file)) {
        throw new IOException(file + " is missing");
      }
      SignedPackage signed = SignedPackage.verify(file, Signers.in(folders.config()));
      // The framework may be running an earlier copy, so this one gets a place of its own.
      Path folder =
          Files.createTempDirectory(Files.createDirectories(folders.unpacked()), number + "-");
      known = new Unpacked(signed.signer(), signed.unpack(folder));
      unpacked.put(number, known);
    }
    return known;
  }

  /** Deletes what is stored and unpacked for upgrades that are not in force. */
  public void sweep() throws IOException {
    upgrades.sweep();
    unpacked.keySet().removeIf(number -> Files.notExists(upgrades.packageOf(number)));
    if (Files.isDirectory(folders.unpacked())) {
      try (Stream<Path> paths = Files.walk(folders.unpacked())) {
        for (Path path : paths.skip(1).sorted(Comparator.reverseOrder()).toList()) {
          String number = folders.unpacked().relativize(path).toString().replaceFirst("-.*", "");
          if (Files.notExists(upgrades.packageOf(Integer.parseInt(number)))) {
            Files.delete(path);
          }
        }
      }
    }
  }

  /** Makes Karaf's next boot start exactly these. */
  void writeStartup(Collection<BundleFile> bundles) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (BundleFile bundle :
        bundles.stream().sorted(Comparator.comparing(BundleFile::startLevel)).toList()) {
      Path base = isShipped(bundle) ? folders.shipped() : folders.unpacked();
      lines.append(
          REFERENCE.replace(":", "\\:")
              + base.relativize(bundle.jar())
              + " = "
              + bundle.startLevel()
              + "\n");
    }
    Files.writeString(folders.framework().resolve(STARTUP), lines);
  }

  boolean isShipped(BundleFile bundle) {
    return shipped.contains(bundle);
  }
}
