package io.windhover.bridge.modbus;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The register map as a table for SCADA engineers. It needs no running appliance. */
public final class MapExport {

  static final List<String> HEADINGS =
      List.of(
          "tag",
          "address (from 0)",
          "register (from 1)",
          "type",
          "byte order",
          "quality address (from 0)",
          "quality register (from 1)",
          "unit",
          "codes",
          "description");

  /** Text that a spreadsheet would take for a formula. */
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]");

  private MapExport() {}

  /**
   * The map of a data folder as CSV.
   *
   * @param warnings hears of damage that cost no address
   */
  public static String csv(Path dataFolder, Consumer<String> warnings) throws IOException {
    RegisterMap map =
        new MapStore(dataFolder)
            .load(warnings)
            .orElseThrow(
                () ->
                    new IOException(
                        dataFolder
                            + ": has no Modbus map; Windhover writes it when it first runs"));
    StringWriter text = new StringWriter();
    // Quoted throughout, so that a spreadsheet set to semicolons starts no cell within a text.
    try (CsvWriter csv = CsvWriter.builder().quoteStrategy(QuoteStrategies.NON_EMPTY).build(text)) {
      csv.writeRecord(HEADINGS);
      map.slots().forEach(slot -> csv.writeRecord(row(slot, map.order())));
    }
    return text.toString();
  }

  static List<String> row(Slot slot, FloatOrder order) {
    boolean isFloat = slot.kind().isFloat();
    return List.of(
        inert(slot.tag()),
        Integer.toString(slot.address()),
        Integer.toString(slot.address() + 1),
        isFloat ? "float32" : "uint16",
        isFloat ? order.name() : "",
        slot.qualityAddress().map(address -> Integer.toString(address)).orElse(""),
        slot.qualityAddress().map(address -> Integer.toString(address + 1)).orElse(""),
        inert(slot.unit()),
        inert(slot.codes()),
        inert(slot.description()));
  }

  private static String inert(String text) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return FORMULA.matcher(line).lookingAt() ? "'" + line : line;
  }
}
