package io.windhover.upgrade;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A Declarative Services component as its jar describes it. Monitors and checks need no framework,
 * so they can be made from this alone.
 */
public record Descriptor(String implementation, List<String> services) {

  /** Those of the jar or folder that the manifest is in. */
  public static List<Descriptor> allBeside(URL manifest) throws IOException {
    String header;
    try (InputStream in = open(manifest)) {
      header = new Manifest(in).getMainAttributes().getValue("Service-Component");
    }
    List<Descriptor> descriptors = new ArrayList<>();
    for (String path : header == null ? new String[0] : header.split(",", 0)) {
      descriptors.add(read(new URL(manifest, "../" + path.strip())));
    }
    return descriptors;
  }

  public static List<Descriptor> allIn(Path jar) throws IOException {
    return allBeside(new URL("jar:" + jar.toUri() + "!/" + JarFile.MANIFEST_NAME));
  }

  public boolean provides(Class<?> service) {
    return services.contains(service.getName());
  }

  /** Throws an {@link IllegalStateException} if the class does not allow it. */
  public <T> T create(Class<T> service, ClassLoader loader) {
    try {
      return service.cast(loader.loadClass(implementation).getConstructor().newInstance());
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(implementation + " cannot be made: " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          implementation + " needs a public constructor without arguments", e);
    }
  }

  private static Descriptor read(URL url) throws IOException {
    XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    String implementation = "";
    List<String> services = new ArrayList<>();
    try (InputStream in = open(url)) {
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

  /** Past the JDK's cache, which would hold every jar open for good. */
  private static InputStream open(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false);
    return connection.getInputStream();
  }
}
