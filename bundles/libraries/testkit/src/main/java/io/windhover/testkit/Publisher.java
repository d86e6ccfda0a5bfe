package io.windhover.testkit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;

/** Someone who signs jars, with a key that the JDK's keytool has made. */
public record Publisher(KeyStore.PrivateKeyEntry key) {

  private static final String PASSWORD = "for tests only";

  public static Publisher create(Path folder, String name)
      throws IOException, GeneralSecurityException, InterruptedException {
    Path store = folder.resolve(name + ".p12");
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "-genkeypair",
                "-keyalg",
                "EC",
                "-alias",
                name,
                "-dname",
                "CN=" + name,
                "-keystore",
                store.toString(),
                "-storepass",
                PASSWORD)
            .redirectErrorStream(true)
            .start();
    String output = new String(keytool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (keytool.waitFor() != 0) {
      throw new IOException(output);
    }
    char[] password = PASSWORD.toCharArray();
    return new Publisher(
        (KeyStore.PrivateKeyEntry)
            KeyStore.getInstance(store.toFile(), password)
                .getEntry(name, new KeyStore.PasswordProtection(password)));
  }

  /** Has the appliance with this configuration accept its packages. */
  public void trustIn(Path configFolder) throws IOException, GeneralSecurityException {
    Path signers = Files.createDirectories(configFolder.resolve("signers"));
    Files.write(signers.resolve("publisher.der"), key.getCertificate().getEncoded());
  }

  /** Writes the signed jar to {@code target}. */
  public Path sign(Jar jar, Path target) throws IOException {
    Path unsigned = jar.writeTo(target.resolveSibling(target.getFileName() + ".unsigned"));
    try (ZipFile in = new ZipFile(unsigned.toFile());
        OutputStream out = Files.newOutputStream(target)) {
      new JarSigner.Builder(key).build().sign(in, out);
    } finally {
      Files.delete(unsigned);
    }
    return target;
  }
}
