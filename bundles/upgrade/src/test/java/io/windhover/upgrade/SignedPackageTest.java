package io.windhover.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.windhover.testkit.Jar;
import io.windhover.testkit.Publisher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignedPackageTest {

  @TempDir static Path config;
  private static Publisher trusted;
  private static Signers signers;

  @TempDir Path folder;

  @BeforeAll
  static void trust() throws Exception {
    trusted = Publisher.create(config, "maker");
    trusted.trustIn(config);
    signers = Signers.in(config);
  }

  @Test
  void aBundleOrSeveralPass() throws IOException {
    Jar unit =
        Jar.empty()
            .with("b/two.jar", Jar.bundle("two;singleton:=true", "2.1").bytes())
            .with("../one.jar", bundle().bytes());

    SignedPackage single = SignedPackage.verify(sign(bundle()), signers);

    assertThat(single.signer()).isEqualTo("CN=maker");
    assertThat(single.unpack(Files.createTempDirectory(folder, ""))).hasToString("[one 1.0.0]");
    Path target = Files.createTempDirectory(folder, "");
    assertThat(SignedPackage.verify(sign(unit), signers).unpack(target))
        .hasToString("[one 1.0.0, two 2.1.0]")
        .allMatch(each -> each.jar().startsWith(target));
  }

  @Test
  void noneButATrustedSignerWillDo() throws Exception {
    assertRefused(bundle(), "it is not signed");
    Path foreign =
        Publisher.create(folder, "stranger").sign(bundle(), folder.resolve("foreign.jar"));
    assertRefused(
        Jar.read(foreign),
        "it is signed by CN=stranger, whose certificate is not in " + config.resolve("signers"));
  }

  @Test
  void noChangeAfterSigningPasses() throws IOException {
    Path signed = sign(bundle());

    assertRefused(Jar.read(signed).with("One.class", "other code"), "it was altered");
    assertRefused(Jar.read(signed).version("9.0"), "it was altered");
    assertRefused(Jar.read(signed).with("Two.class", "more code"), "Two.class was added");
    assertRefused(
        Jar.read(signed).with("META-INF/services/x", "more"), "META-INF/services/x was added");
    assertRefused(Jar.read(signed).with("Two.class/", "more code"), "Two.class/ has content");
    assertRefused(Jar.read(signed).without("One.class"), "One.class was taken out");
    assertRefused(
        Jar.read(signed)
            .without("One.class")
            .with(JarFile.MANIFEST_NAME, "Manifest-Version: 1.0\r\n\r\n"),
        "it was altered");
  }

  @Test
  void aDamagedFileIsRefusedOrHasTheSameContent() throws IOException {
    byte[] whole = Files.readAllBytes(sign(bundle()));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      byte[] damaged =
          Arrays.copyOf(
              whole, trial % 3 == 0 ? 1 + random.nextInt(whole.length - 1) : whole.length);
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
      Path file = Files.write(folder.resolve("damaged.jar"), damaged);
      try {
        SignedPackage.verify(file, signers);
      } catch (IOException e) {
        refused++;
        continue;
      }
      try (JarFile jar = new JarFile(file.toFile(), false)) {
        assertThat(jar.getInputStream(jar.getEntry("One.class"))).hasContent("code");
        assertThat(BundleFile.read(file)).hasToString("one 1.0.0");
      }
    }
    assertThat(refused).isGreaterThan(150);
  }

  @Test
  void whatIsSignedMustStillBeBundles() throws IOException {
    assertUnusable(Jar.empty().with("readme", "nothing"), "must be a bundle, or hold 1 to 100");
    assertUnusable(
        Jar.empty().with("a.jar", Jar.empty().bytes()),
        "a.jar, which cannot be used: it needs a Bundle-SymbolicName");
    assertUnusable(
        Jar.empty().with("a.jar", bundle().bytes()).with("b.jar", bundle().bytes()),
        "it holds one twice");
    assertUnusable(bundle().version("new"), "its Bundle-Version is wrong");
  }

  private static Jar bundle() throws IOException {
    return Jar.bundle("one", "1.0").with("One.class", "code");
  }

  private Path sign(Jar jar) throws IOException {
    return trusted.sign(jar, Files.createTempFile(folder, "", ".jar"));
  }

  private void assertRefused(Jar jar, String why) throws IOException {
    Path file = jar.writeTo(Files.createTempFile(folder, "", ".jar"));
    assertThatIOException()
        .isThrownBy(() -> SignedPackage.verify(file, signers))
        .withMessageContaining(why);
  }

  private void assertUnusable(Jar jar, String why) throws IOException {
    SignedPackage signed = SignedPackage.verify(sign(jar), signers);
    assertThatIOException()
        .isThrownBy(() -> signed.unpack(Files.createTempDirectory(folder, "")))
        .withMessageContaining(why);
  }
}
