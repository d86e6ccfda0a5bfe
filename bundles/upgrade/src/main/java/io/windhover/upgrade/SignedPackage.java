package io.windhover.upgrade;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;

/**
 * A jar of which a trusted signer has signed every byte of content: either one bundle, or a plain
 * jar that holds several.
 */
public record SignedPackage(Path file, String signer) {

  /** As a file, and again unpacked, in bytes. */
  public static final long MAX_SIZE = 256L << 20;

  private static final int MAX_ENTRIES = 50_000;
  private static final int MAX_BUNDLES = 100;
  private static final Pattern SIGNATURE =
      Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)", Pattern.CASE_INSENSITIVE);

  /** Throws with a sentence that begins "it", or names a file. */
  static SignedPackage verify(Path file, Signers signers) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), true)) {
      List<JarEntry> content = contentOf(jar);
      String signer = "";
      long left = MAX_SIZE;
      for (JarEntry entry : content) {
        // The JDK checks an entry's digest as its last byte is read, and only then names its
        // signers.
        left -= drain(jar, entry, left);
        signer = signerOf(entry, signers, signer.isEmpty());
      }
      return new SignedPackage(file, signer);
    } catch (SecurityException e) {
      throw new IOException("it was altered after it was signed (" + e.getMessage() + ")", e);
    } catch (ZipException | EOFException e) {
      throw new IOException("it is no jar, or is cut short or damaged (" + e.getMessage() + ")", e);
    }
  }

  /** Writes its bundles into an empty folder. */
  List<BundleFile> unpack(Path folder) throws IOException {
    Map<String, BundleFile> bundles = new TreeMap<>();
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      if (jar.getManifest().getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null) {
        return List.of(BundleFile.read(Files.copy(file, folder.resolve("0.jar"))));
      }
      List<JarEntry> inner =
          jar.stream().filter(entry -> entry.getName().endsWith(".jar")).toList();
      if (inner.isEmpty() || inner.size() > MAX_BUNDLES) {
        throw new IOException("it must be a bundle, or hold 1 to " + MAX_BUNDLES + " of them");
      }
      for (JarEntry entry : inner) {
        BundleFile bundle = extract(jar, entry, folder.resolve(bundles.size() + ".jar"));
        if (bundles.put(bundle.name(), bundle) != null) {
          throw new IOException("it holds " + bundle.name() + " twice");
        }
      }
    }
    return List.copyOf(bundles.values());
  }

  private static BundleFile extract(JarFile jar, JarEntry entry, Path target) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      Files.copy(in, target);
      return BundleFile.read(target);
    } catch (IOException e) {
      throw new IOException(
          "it holds " + entry.getName() + ", which cannot be used: " + e.getMessage(), e);
    }
  }

  /** All that must be signed, the manifest first. */
  private static List<JarEntry> contentOf(JarFile jar) throws IOException {
    if (jar.size() > MAX_ENTRIES) {
      throw new IOException("it has more than the limit of " + MAX_ENTRIES + " entries");
    }
    Manifest manifest = jar.getManifest();
    if (manifest == null) {
      throw new IOException("it is not signed; sign it with jarsigner");
    }
    Map<String, JarEntry> content = new LinkedHashMap<>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      boolean exempt = isEmptyFolder(jar, entry) || SIGNATURE.matcher(entry.getName()).matches();
      if (entry.isDirectory() && !exempt) {
        throw new SecurityException("the folder " + entry.getName() + " has content");
      }
      if (!exempt && content.put(entry.getName(), entry) != null) {
        throw new SecurityException(entry.getName() + " is in it twice");
      }
    }
    manifest
        .getEntries()
        .forEach(
            (name, headers) -> {
              if (!content.containsKey(name)
                  && headers.keySet().stream()
                      .anyMatch(key -> key.toString().endsWith("-Digest"))) {
                throw new SecurityException(name + " was taken out");
              }
            });
    return content.values().stream()
        .sorted(
            Comparator.comparing(entry -> !entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)))
        .toList();
  }

  /** A class loader that finds no {@code X.class} takes {@code X.class/}, content and all. */
  private static boolean isEmptyFolder(JarFile jar, JarEntry entry) throws IOException {
    if (!entry.isDirectory()) {
      return false;
    }
    try (InputStream in = jar.getInputStream(entry)) {
      return in.read() < 0;
    }
  }

  private static long drain(JarFile jar, JarEntry entry, long most) throws IOException {
    byte[] buffer = new byte[1 << 14];
    long total = 0;
    try (InputStream in = jar.getInputStream(entry)) {
      for (int read = 0; read >= 0; read = in.read(buffer)) {
        total += read;
        if (total > most) {
          throw new IOException("it unpacks to more than the limit of " + (MAX_SIZE >> 20) + " MB");
        }
      }
    }
    return total;
  }

  private static String signerOf(JarEntry entry, Signers signers, boolean isFirst)
      throws IOException {
    CodeSigner[] found = entry.getCodeSigners();
    Optional<String> trusted = found == null ? Optional.empty() : signers.firstTrusted(found);
    if (trusted.isPresent()) {
      return trusted.get();
    }
    if (!isFirst) {
      throw new SecurityException(entry.getName() + " was added");
    }
    throw new IOException(
        found == null
            ? "it is not signed; sign it with jarsigner"
            : "it is signed by %s, whose certificate is not in %s"
                .formatted(Signers.nameOf(found[0]), signers.folder()));
  }
}
