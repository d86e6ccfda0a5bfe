package io.windhover.cli.common;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.engine.Setup;
import io.windhover.settings.TurbineFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The Declarative Services components on the class path. Reading the descriptors that the framework
 * reads means that no second list of monitors can fall out of step with the first.
 */
public final class Components {

  private record Descriptor(String implementation, List<String> services) {}

  private final ClassLoader loader = Components.class.getClassLoader();
  private final List<Descriptor> descriptors = new ArrayList<>();

  /** Has every bundle read its part of the file. See {@link Setup#of}. */
  public static Setup setUp(Path turbineFile) throws IOException {
    TurbineFile turbine = TurbineFile.read(turbineFile);
    Components installed = new Components();
    return Setup.of(
        turbine, installed.providing(Monitor.class), installed.providing(TurbineCheck.class));
  }

  private Components() throws IOException {
    XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    for (URL manifest : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
      for (String path : descriptorPaths(manifest)) {
        descriptors.add(read(xml, new URL(manifest, "../" + path.strip())));
      }
    }
    descriptors.sort(Comparator.comparing(Descriptor::implementation));
  }

  /** A new instance of each component that provides the service. */
  private <T> List<T> providing(Class<T> service) {
    return descriptors.stream()
        .filter(descriptor -> descriptor.services.contains(service.getName()))
        .map(descriptor -> service.cast(create(descriptor.implementation)))
        .toList();
  }

  private Object create(String className) {
    try {
      return loader.loadClass(className).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          className + " needs a public constructor without arguments", e);
    }
  }

  private static List<String> descriptorPaths(URL manifest) throws IOException {
    try (InputStream in = manifest.openStream()) {
      String header = new Manifest(in).getMainAttributes().getValue("Service-Component");
      return header == null ? List.of() : List.of(header.split(",", 0));
    }
  }

  private static Descriptor read(XMLInputFactory xml, URL url) throws IOException {
    String implementation = "";
    List<String> services = new ArrayList<>();
    try (InputStream in = url.openStream()) {
      XMLStreamReader reader = xml.createXMLStreamReader(in);
      while (reader.hasNext()) {
        String element =
            reader.next() == XMLStreamConstants.START_ELEMENT ? reader.getLocalName() : "";
        if (element.equals("implementation")) {
          implementation = reader.getAttributeValue(null, "class");
        } else if (element.equals("provide")) {
          services.add(reader.getAttributeValue(null, "interface"));
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(url + ": " + e.getMessage(), e);
    }
    return new Descriptor(implementation, services);
  }
}
