package io.windhover.upgrade;

import io.windhover.store.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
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

  private final Layout layout;
  private final Upgrades upgrades;
  private final List<BundleFile> shipped = new ArrayList<>();

  public Installation(Layout layout, Upgrades upgrades) throws IOException {
    this.layout = layout;
    this.upgrades = upgrades;
    Properties startup = new Properties();
    try (InputStream in = Files.newInputStream(layout.home().resolve(STARTUP))) {
      startup.load(in);
    }
    for (String key : new TreeSet<>(startup.stringPropertyNames())) {
      Path jar = layout.shipped().resolve(key.substring(REFERENCE.length()));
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
        for (BundleFile bundle : bundlesOf(upgrade.number())) {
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

  /** Checks the signature of a stored package, and puts its bundles where the framework looks. */
  public Unpacked unpack(int number) throws IOException {
    Path file = upgrades.packageOf(number);
    if (Files.notExists(file)) {
      throw new IOException(file + " is missing");
    }
    SignedPackage signed = SignedPackage.verify(file, Signers.in(layout.config()));
    Path draft = layout.unpacked().resolve("draft");
    Folders.delete(draft);
    signed.unpack(Files.createDirectories(draft));
    Folders.delete(folderOf(number));
    Files.move(draft, folderOf(number));
    return new Unpacked(signed.signer(), bundlesOf(number));
  }

  /** Deletes what is stored and unpacked for upgrades that are not in force. */
  public void sweep() throws IOException {
    upgrades.sweep();
    List<Path> needed = upgrades.inForce().stream().map(each -> folderOf(each.number())).toList();
    for (Path folder : contentsOf(layout.unpacked())) {
      if (!needed.contains(folder)) {
        Folders.delete(folder);
      }
    }
  }

  /** Makes Karaf's next boot start exactly these. */
  void writeStartup(Collection<BundleFile> bundles) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (BundleFile bundle :
        bundles.stream().sorted(Comparator.comparing(BundleFile::startLevel)).toList()) {
      Path base = isShipped(bundle) ? layout.shipped() : layout.unpacked();
      lines.append(
          REFERENCE.replace(":", "\\:")
              + base.relativize(bundle.jar())
              + " = "
              + bundle.startLevel()
              + "\n");
    }
    Files.writeString(layout.framework().resolve(STARTUP), lines);
  }

  boolean isShipped(BundleFile bundle) {
    return shipped.contains(bundle);
  }

  /** Nothing unpacked outlasts a start, so what is found there has passed the check since. */
  private List<BundleFile> bundlesOf(int number) throws IOException {
    if (Files.notExists(folderOf(number))) {
      return unpack(number).bundles();
    }
    List<BundleFile> bundles = new ArrayList<>();
    for (Path jar : contentsOf(folderOf(number))) {
      bundles.add(BundleFile.read(jar));
    }
    bundles.sort(Comparator.comparing(BundleFile::name));
    return bundles;
  }

  private Path folderOf(int number) {
    return layout.unpacked().resolve(Integer.toString(number));
  }

  private static List<Path> contentsOf(Path folder) throws IOException {
    try (Stream<Path> paths = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return paths.toList();
    }
  }
}
