package io.windhover.formats.xlsx;

import io.windhover.formats.source.Limits;
import io.windhover.formats.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a workbook's sheets share: their list, their texts, and the styles that make a number a
 * date.
 */
final class Workbook {
  private static final int MAX_SHEETS = 256;
  private static final int MAX_LINKS = 10_000;

  /** What Java needs for a text besides its characters. */
  private static final int TEXT_OVERHEAD = 48;

  /** {@code part} is its file within the archive. */
  record Sheet(String name, String part, boolean hidden) {}

  private record Link(String id, String type, String part) {}

  private final Source source;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final DateStyles dates = new DateStyles();

  Workbook(Source source) throws IOException {
    this.source = source;
    String main =
        part(links(""), "officeDocument")
            .orElseThrow(
                () ->
                    source.error(
                        "is a zip archive or an OpenDocument file, which is not supported; unpack it, or save it as .xlsx"));
    if (!main.toLowerCase(Locale.ROOT).endsWith(".xml")) {
      throw source.error(
          "is a binary Excel workbook (.xlsb), which is not supported; save it as .xlsx");
    }
    List<Link> links = links(main);
    readSheets(main, links);
    if (sheets.stream().map(sheet -> Part.key(sheet.part)).distinct().count() < sheets.size()) {
      throw source.error("the workbook is damaged: two sheets share their content");
    }
    Optional<String> shared = part(links, "sharedStrings");
    if (shared.isPresent()) {
      readTexts(shared.get());
    }
    Optional<String> styles = part(links, "styles");
    if (styles.isPresent()) {
      try (Part part = Part.require(source, styles.get())) {
        dates.read(part);
      }
    }
  }

  List<Sheet> sheets() {
    return sheets;
  }

  /** The text that a cell refers to by its number. */
  Optional<String> text(int index) {
    return index >= 0 && index < texts.size() ? Optional.of(texts.get(index)) : Optional.empty();
  }

  DateStyles dates() {
    return dates;
  }

  private void readSheets(String main, List<Link> links) throws IOException {
    try (Part part = Part.require(source, main)) {
      while (part.next(0)) {
        if (part.is("workbookPr") && part.attribute("date1904").matches("1|true")) {
          dates.countFrom1904();
        } else if (part.is("sheet")) {
          String id = part.attribute("id");
          links.stream()
              .filter(link -> link.id.equals(id) && link.type.endsWith("/worksheet"))
              .findFirst()
              .ifPresent(
                  link ->
                      sheets.add(
                          new Sheet(
                              part.attribute("name"),
                              link.part,
                              part.attribute("state").matches("hidden|veryHidden"))));
        }
        if (sheets.size() > MAX_SHEETS) {
          throw source.error("has more than the limit of " + MAX_SHEETS + " sheets");
        }
      }
    }
  }

  private void readTexts(String name) throws IOException {
    long room = Float.BYTES * Limits.SAMPLES;
    try (Part part = Part.require(source, name)) {
      while (part.next(0)) {
        if (part.is("si")) {
          String text = part.text();
          texts.add(text);
          room -= text.length() + TEXT_OVERHEAD;
        }
        if (room < 0) {
          throw source.error(
              "its texts are over the limit of a tenth of the heap; save the sheet as CSV");
        }
      }
    }
  }

  /** The parts that a part refers to; with no name, those of the whole package. */
  private List<Link> links(String name) throws IOException {
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    List<Link> links = new ArrayList<>();
    Optional<Part> found =
        Part.find(source, folder + "_rels/" + name.substring(folder.length()) + ".rels");
    if (found.isPresent()) {
      try (Part part = found.get()) {
        while (part.next(0) && links.size() < MAX_LINKS) {
          String target = part.attribute("Target");
          links.add(
              new Link(
                  part.attribute("Id"),
                  part.attribute("Type"),
                  target.startsWith("/") ? target.substring(1) : folder + target));
        }
      }
    }
    return links;
  }

  private static Optional<String> part(List<Link> links, String type) {
    return links.stream()
        .filter(link -> link.type.endsWith("/" + type))
        .map(Link::part)
        .findFirst();
  }
}
