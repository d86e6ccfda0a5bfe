package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class BillOfMaterialsIT {

  private static Document bom;

  @BeforeAll
  static void read() throws Exception {
    bom =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(Program.UNPACKED.resolve("bom.xml").toFile());
  }

  @Test
  void listsEveryShippedJarWithItsHashAndNoOther() throws Exception {
    List<Path> listed =
        select("//property[@name='windhover:path']").stream()
            .map(Program.UNPACKED::resolve)
            .toList();
    try (Stream<Path> files = Files.walk(Program.UNPACKED)) {
      assertThat(files.filter(file -> file.toString().endsWith(".jar")))
          .containsExactlyInAnyOrderElementsOf(listed);
    }
    List<String> hashes = select("//hash[@alg='SHA-256']");
    for (int index = 0; index < listed.size(); index++) {
      assertThat(HexFormat.of().parseHex(hashes.get(index)))
          .isEqualTo(
              MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(listed.get(index))));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windhover-lib-derby, org.apache.derby/derby",
    "windhover-lib-milo, org.eclipse.milo/milo-stack-core",
    "windhover-lib-numerics, org.ejml/ejml-ddense",
    "windhover-driver-files, us.hebi.matlab.mat/mfl-core",
    "org.apache.felix.http.jetty12, org.eclipse.jetty/jetty-server",
    "pax-logging-log4j2, org.apache.logging.log4j/log4j-core"
  })
  void seesInsideBundles(String bundle, String artifact) throws Exception {
    assertThat(select("//component[name='" + bundle + "']/components/component/purl"))
        .filteredOn(url -> url.startsWith("pkg:maven/" + artifact + "@"))
        .hasSize(1);
  }

  @Test
  void accountsForAllThatOurBundlesCopyFromOthers() throws Exception {
    assertThat(select("//property[@name='windhover:unidentified']"))
        .as("their artifacts belong among exec-maven-plugin's dependencies in assembly/pom.xml")
        .isEmpty();
  }

  private static List<String> select(String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, bom, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(index -> nodes.item(index).getTextContent())
        .toList();
  }
}
