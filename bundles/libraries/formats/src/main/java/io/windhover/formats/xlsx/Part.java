package io.windhover.formats.xlsx;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.Source;
import io.windhover.formats.source.Unpacked;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor over the elements of one XML file within a workbook. It follows no entity or link. */
final class Part implements Closeable {
  private static final int MAX_DEPTH = 50;
  private static final int MAX_MEMBERS = 10_000;

  /** The parser holds a whole tag or comment in memory before it reports it. */
  private static final int MAX_MARKUP = 1 << 20;

  /** As many characters as a cell of Excel holds. */
  private static final int MAX_TEXT = 32_767;

  private final Source source;
  private final String name;
  private final ZipFile zip;
  private final XMLStreamReader xml;
  private int depth;
  private int readInStep;

  private Part(Source source, String name, ZipFile zip, ZipEntry entry) throws IOException {
    this.source = source;
    this.name = name;
    this.zip = zip;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Given bytes, the parser prints its own complaint about those that are no UTF-8.
    PushbackReader text =
        new PushbackReader(
            new InputStreamReader(
                Unpacked.entry(source.path(), zip, entry), StandardCharsets.UTF_8)) {
          @Override
          public int read(char[] target, int offset, int length) throws IOException {
            int got = super.read(target, offset, length);
            readInStep += got;
            if (readInStep > MAX_MARKUP) {
              throw error(
                  "a tag or a comment is longer than the limit of " + MAX_MARKUP + " characters");
            }
            return got;
          }
        };
    int first = text.read();
    if (first != '\ufeff') {
      text.unread(first);
    }
    try {
      xml = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  /** Empty if the workbook has no such part. */
  static Optional<Part> find(Source source, String name) throws IOException {
    ZipFile zip = zip(source);
    try {
      if (zip.size() > MAX_MEMBERS) {
        throw source.error("is an archive of more than the limit of " + MAX_MEMBERS + " members");
      }
      Optional<? extends ZipEntry> entry =
          zip.stream().filter(each -> key(each.getName()).equals(key(name))).findFirst();
      if (entry.isPresent()) {
        return Optional.of(new Part(source, name, zip, entry.get()));
      }
    } catch (IOException e) {
      zip.close();
      throw e;
    }
    zip.close();
    return Optional.empty();
  }

  /** Writers differ in the case and the slashes of a part's name. */
  static String key(String name) {
    return name.replace('\\', '/').toLowerCase(Locale.ROOT);
  }

  static Part require(Source source, String name) throws IOException {
    return find(source, name)
        .orElseThrow(
            () -> source.error("the workbook is damaged: it lacks " + FormatException.quote(name)));
  }

  /** Moves to the next element that lies deeper than {@code level}; false once that is left. */
  boolean next(int level) throws IOException {
    while (step()) {
      if (xml.isStartElement()) {
        return true;
      }
      if (xml.isEndElement() && depth < level) {
        return false;
      }
    }
    return false;
  }

  /** How deep the element in hand lies, from 1. */
  int level() {
    return depth;
  }

  boolean is(String element) {
    return xml.getLocalName().equals(element);
  }

  /** Empty if the element in hand has none of that name. */
  String attribute(String attribute) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }

  /** The text within the element in hand, without the phonetic guides of East Asian cells. */
  String text() throws IOException {
    StringBuilder text = new StringBuilder();
    boolean wanted = is("v") || is("t");
    boolean phonetic = false;
    for (int level = depth; depth >= level && step(); ) {
      if (xml.hasName()) {
        phonetic = is("rPh") ? xml.isStartElement() : phonetic;
        wanted = xml.isStartElement() && is("t") && !phonetic;
      } else if (wanted && xml.isCharacters()) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
      if (text.length() > MAX_TEXT) {
        throw error("a cell is longer than the limit of " + MAX_TEXT + " characters");
      }
    }
    return text.toString();
  }

  FormatException error(String cause) {
    return source.error(name + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private boolean step() throws IOException {
    try {
      if (!xml.hasNext()) {
        return false;
      }
      readInStep = 0;
      xml.next();
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
    depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
    if (depth > MAX_DEPTH) {
      throw error("is nested more than " + MAX_DEPTH + " deep");
    }
    return true;
  }

  private FormatException damaged(XMLStreamException cause) {
    return cause.getNestedException() instanceof FormatException known
        ? known
        : error("is no valid XML; the workbook is damaged");
  }

  private static ZipFile zip(Source source) throws IOException {
    if (source.isCompressed()) {
      throw source.error("is a zip archive or a workbook within gzip; unpack it");
    }
    try {
      return new ZipFile(source.path().toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      // An archive's list of contents is written last.
      throw new FormatException(
          source.path(), "the workbook or zip archive is cut short or damaged", true);
    }
  }
}
