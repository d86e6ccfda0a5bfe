package io.windhover.bridge.opcua;

import static java.util.Map.entry;

import java.util.Map;
import org.eclipse.milo.opcua.sdk.core.CefactEngineeringUnits;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;

/** The units of tags, as the UN/CEFACT codes by which OPC UA knows them. */
final class Units {

  private static final String NAMESPACE = "http://www.opcfoundation.org/UA/units/un/cefact";
  private static final int NO_CODE = -1;

  // Not found by symbol, because symbols mislead: in that table "g" is a gram and "a" an are.
  private static final Map<String, String> CODES =
      Map.ofEntries(
          entry("", "C62"),
          entry("%", "P1"),
          entry("Hz", "HTZ"),
          entry("s", "SEC"),
          entry("h", "HUR"),
          entry("d", "DAY"),
          entry("m", "MTR"),
          entry("mm", "MMT"),
          entry("m/s", "MTS"),
          entry("mm/s", "C16"),
          entry("m/s2", "MSK"),
          entry("rpm", "RPM"),
          entry("deg", "DD"),
          entry("°", "DD"),
          entry("°C", "CEL"),
          entry("kW", "KWT"),
          entry("kN", "B47"),
          entry("kNm", "B48"),
          entry("MPa", "MPA"),
          entry("MB", "4L"),
          entry("years", "ANN"));

  private Units() {}

  /** A unit without a code still shows its symbol. */
  static EUInformation of(String unit) {
    String code = CODES.get(unit);
    int id = code == null ? NO_CODE : code.chars().reduce(0, (packed, c) -> packed << 8 | c);
    LocalizedText symbol = LocalizedText.english(unit);
    LocalizedText description =
        id == NO_CODE ? symbol : CefactEngineeringUnits.getByUnitId(id).getDescription();
    return new EUInformation(NAMESPACE, id, symbol, description);
  }
}
