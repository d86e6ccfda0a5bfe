package io.windhover.cli.analysis;

import io.windhover.formats.FileSettings;
import io.windhover.formats.FileSettings.DateOrder;
import io.windhover.formats.FileSettings.DecimalMark;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What a file may leave unclear, for the commands that read files with no {@code turbine.yaml}. */
final class FileOptions {
  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "Of times without an offset, such as Europe/Berlin or UTC+1. Default: UTC.")
  private @Nullable ZoneId timeZone;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      converter = Orders.class,
      description = "dayFirst, monthFirst or yearFirst, where the file does not show it.")
  private @Nullable DateOrder dates;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      converter = Marks.class,
      description = "point or comma, where the file does not show it.")
  private @Nullable DecimalMark decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of text that is not Unicode. Default: windows-1252.")
  private @Nullable Charset encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook with several.")
  private @Nullable String sheet;

  FileSettings settings() {
    return new FileSettings(
        Optional.ofNullable(timeZone),
        Optional.ofNullable(dates),
        Optional.ofNullable(decimal),
        Optional.ofNullable(encoding),
        Optional.ofNullable(sheet),
        OptionalDouble.empty(),
        "");
  }

  /** Those that were given, by their keys in {@code turbine.yaml}. */
  Map<String, String> keys() {
    FileSettings settings = settings();
    Map<String, String> keys = new LinkedHashMap<>();
    settings.timeZone().ifPresent(zone -> keys.put("timeZone", zone.getId()));
    settings.dates().ifPresent(order -> keys.put("dates", spelt(order)));
    settings.decimal().ifPresent(mark -> keys.put("decimal", spelt(mark)));
    settings.encoding().ifPresent(charset -> keys.put("encoding", charset.name()));
    settings.sheet().ifPresent(name -> keys.put("sheet", name));
    return keys;
  }

  private static String spelt(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace("_f", "F");
  }

  private static <E extends Enum<E>> E choice(String text, Class<E> choices) {
    List<E> all = List.of(choices.getEnumConstants());
    return all.stream()
        .filter(each -> spelt(each).equalsIgnoreCase(text.replace("-", "")))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    all.stream()
                        .map(FileOptions::spelt)
                        .collect(Collectors.joining(", ", "use one of ", ""))));
  }

  static final class Orders implements ITypeConverter<DateOrder> {
    @Override
    public DateOrder convert(String text) {
      return choice(text, DateOrder.class);
    }
  }

  static final class Marks implements ITypeConverter<DecimalMark> {
    @Override
    public DecimalMark convert(String text) {
      return choice(text, DecimalMark.class);
    }
  }
}
