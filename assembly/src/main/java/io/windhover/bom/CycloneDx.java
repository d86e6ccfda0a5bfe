package io.windhover.bom;

import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** CycloneDX 1.6 as XML. It has no time or serial number, so that a build can be reproduced. */
final class CycloneDx {

  private static final String NAMESPACE = "http://cyclonedx.org/schema/bom/1.6";

  private CycloneDx() {}

  static void write(String version, List<Material> materials, Path file)
      throws ParserConfigurationException, TransformerException {
    Document document =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    Element bom = document.createElementNS(NAMESPACE, "bom");
    document.appendChild(bom);
    bom.setAttribute("version", "1");
    Element product = add(add(bom, "metadata"), "component");
    product.setAttribute("type", "application");
    add(product, "name", "windhover");
    add(product, "version", version);
    Element components = add(bom, "components");
    materials.forEach(material -> describe(components, material));

    Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
    writer.setOutputProperty(OutputKeys.INDENT, "yes");
    writer.transform(new DOMSource(document), new StreamResult(file.toFile()));
  }

  /** The schema fixes the order of the elements. */
  private static void describe(Element components, Material material) {
    Element library = library(components, material.coordinates());
    add(add(library, "hashes"), "hash", material.sha256()).setAttribute("alg", "SHA-256");
    if (!material.licence().isEmpty()) {
      add(add(add(library, "licenses"), "license"), "name", material.licence());
    }
    add(library, "purl", material.coordinates().packageUrl());
    Element properties = add(library, "properties");
    add(properties, "property", material.path().toString()).setAttribute("name", "windhover:path");
    for (String folder : material.unidentified()) {
      add(properties, "property", folder).setAttribute("name", "windhover:unidentified");
    }
    if (!material.contents().isEmpty()) {
      Element contents = add(library, "components");
      for (Coordinates each : material.contents()) {
        add(library(contents, each), "purl", each.packageUrl());
      }
    }
  }

  private static Element library(Element components, Coordinates coordinates) {
    Element library = add(components, "component");
    library.setAttribute("type", "library");
    add(library, "group", coordinates.group());
    add(library, "name", coordinates.name());
    add(library, "version", coordinates.version());
    return library;
  }

  private static Element add(Element parent, String name, String text) {
    Element child = add(parent, name);
    child.setTextContent(text);
    return child;
  }

  private static Element add(Element parent, String name) {
    Element child = parent.getOwnerDocument().createElementNS(NAMESPACE, name);
    parent.appendChild(child);
    return child;
  }
}
