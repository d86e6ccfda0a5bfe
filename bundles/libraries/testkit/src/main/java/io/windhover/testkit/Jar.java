package io.windhover.testkit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The entries of a jar, to change and write again. */
public final class Jar {

  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  private Jar() {}

  /** One with nothing but a manifest. */
  public static Jar empty() {
    return new Jar().with(JarFile.MANIFEST_NAME, "Manifest-Version: 1.0\r\n\r\n");
  }

  public static Jar bundle(String name, String version) throws IOException {
    return empty()
        .header("Bundle-ManifestVersion", "2")
        .header("Bundle-SymbolicName", name)
        .version(version);
  }

  public static Jar read(Path file) throws IOException {
    Jar jar = new Jar();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        jar.with(entry.getName(), in.readAllBytes());
      }
    }
    return jar;
  }

  public Jar with(String name, byte[] content) {
    entries.put(name, content);
    return this;
  }

  public Jar with(String name, String text) {
    return with(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public Jar without(String name) {
    Objects.requireNonNull(entries.remove(name), name);
    return this;
  }

  public Jar version(String version) throws IOException {
    return header("Bundle-Version", version);
  }

  public Jar header(String name, String value) throws IOException {
    Manifest manifest =
        new Manifest(
            new ByteArrayInputStream(Objects.requireNonNull(entries.get(JarFile.MANIFEST_NAME))));
    manifest.getMainAttributes().putValue(name, value);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    manifest.write(text);
    return with(JarFile.MANIFEST_NAME, text.toByteArray());
  }

  public byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  public Path writeTo(Path file) throws IOException {
    return Files.write(file, bytes());
  }
}
