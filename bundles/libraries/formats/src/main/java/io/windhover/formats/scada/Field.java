package io.windhover.formats.scada;

import io.windhover.acquisition.ConditionUnits;
import io.windhover.api.recording.Condition;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a column of a SCADA export may hold, with the names that makers, portals and IEC 61400-25
 * give it, the surest first. Names are in lower case and without marks.
 */
public enum Field {
  WIND_SPEED(
      Condition.WIND_SPEED,
      "windspeed",
      "(nacelle|nac|amb|ambient|hub|wtc|wmet|wnac)?(wind|wd|wnd|horwd)(speed|spd|spe|velocity)|wtcacwindsp|ambwindspeed|windgeschwindigkeit|vitesse(du)?vent|velocidad(del)?viento",
      "ws|wind|wspd|vwind"),
  ROTOR_SPEED(
      Condition.ROTOR_SPEED,
      "rotorspeed",
      "(wrot)?(rotor|rot|rtr)(speed|spd|rpm|drehzahl)|wtcmainsrpm|(mainshaft|lss)(speed|rpm)|drehzahlrotor|vitesse(du)?rotor",
      "rs|rpm|drehzahl"),
  /** It stands in for the rotor's speed, over the gear ratio. */
  GENERATOR_SPEED(
      Condition.ROTOR_SPEED,
      "generatorspeed",
      "(wtc|wgen)?(generator|gen|gn)(speed|spd|rpm|drehzahl)|wgenspd|hss(speed|rpm)|drehzahlgenerator|vitesse(dela)?g[eé]n[eé]ratrice",
      "ds"),
  YAW(
      Condition.YAW,
      "yaw",
      "yaw(angle|position|pos|direction)|(nacelle|nac)(position|pos|direction|dir|angle|heading|orientation|yaw)|wtc(scyawpos|nacelpos)|wnacdir|wyawyawang|gondel(position|richtung)|(position|orientation)(dela)?nacelle",
      "ya|azimuth?"),
  PITCH(
      Condition.PITCH,
      "pitch",
      "(blades?|blds?|collective)?pitch(angle|position|pos)?|bladeangle(pitchposition)?|wrotblpthang(val)?|(pitch|blatt)winkel|angle(de|des)?(pales?|calage)",
      "(blades?|blds?)?pitch(angle|position|pos)?(blade)?[a1]|blade[a1](pitch)?(angle|position)?|bladeangle(pitchposition)?[a1]|wtcpitcposa",
      "ba"),
  POWER(
      Condition.POWER,
      "power",
      "(wtc|lv|grid)?(active|act|real)(power|pwr)|(power|pwr)(active|output)|(grid|electrical|output)power|grdprodpwr|gridproductionpower|wturw|(wirk)?leistung|puissance(active)?|potencia(activa)?",
      "(generator|gen)(power|pwr)",
      "p|pwr"),
  TEMPERATURE(
      Condition.TEMPERATURE,
      "temperature",
      "(ambient|amb|outdoor|outside|external|ext|air|env|environment)(temperature|temp|tmp)|(temperature|temp)(ambient|outdoor|outside)|wtcambietmp|wmetenvtmp|(au(ss|ß)en|umgebungs)temperatur|temp[eé]rature(ext[eé]rieure|ambiante)",
      "nacelleambienttemperature|airtc?",
      "ot|temp|temperatur");

  private static final String MEAN =
      "(?:10m(?:in)?)?(?:avg|average|mean|ave|mittel(?:wert)?|value|ø)?";

  /** Units as they end a name, such as power_kw. */
  private static final Map<String, String> SUFFIXES =
      Map.ofEntries(
          Map.entry("ms", "m/s"),
          Map.entry("mps", "m/s"),
          Map.entry("kmh", "km/h"),
          Map.entry("mph", "mph"),
          Map.entry("rpm", "rpm"),
          Map.entry("hz", "Hz"),
          Map.entry("rads", "rad/s"),
          Map.entry("deg", "deg"),
          Map.entry("rad", "rad"),
          Map.entry("w", "W"),
          Map.entry("kw", "kW"),
          Map.entry("mw", "MW"),
          Map.entry("c", "°C"),
          Map.entry("degc", "°C"),
          Map.entry("k", "K"),
          Map.entry("f", "°F"),
          Map.entry("degf", "°F"));

  private static final Map<Field, List<Pattern>> PATTERNS =
      Stream.of(values()).collect(Collectors.toMap(field -> field, Field::compile));

  private final Condition condition;
  private final String names;

  Field(Condition condition, String... names) {
    this.condition = condition;
    this.names = String.join(" ", names);
  }

  public Condition condition() {
    return condition;
  }

  /** Its key under {@code conditions.columns}. */
  public String key() {
    return this == GENERATOR_SPEED ? "generatorSpeed" : condition.key();
  }

  /** Patterns for a heading's key, the surest first. Each has a group {@code unit}. */
  List<Pattern> patterns() {
    return Objects.requireNonNull(PATTERNS.get(this));
  }

  private List<Pattern> compile() {
    String units =
        SUFFIXES.keySet().stream()
            .filter(suffix -> ConditionUnits.toOwnUnit(condition, unitOf(suffix)).isPresent())
            .sorted()
            .collect(Collectors.joining("|"));
    return Pattern.compile(" ")
        .splitAsStream(names)
        .map(
            name ->
                Pattern.compile(
                    MEAN + "(?:" + name + ")" + MEAN + "(?<unit>" + units + ")?" + MEAN))
        .toList();
  }

  static String unitOf(@Nullable String suffix) {
    return suffix == null ? "" : SUFFIXES.getOrDefault(suffix, "");
  }
}
