package io.windhover.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.recording.Condition;
import io.windhover.testkit.Turbines;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConditionMappingTest {

  private static List<ConditionMapping<String>> read(String section) {
    String yaml = "measurements: {tower: {kind: structure}}\nplc: " + section;
    return ConditionMapping.readAll(
        Turbines.of(yaml).settings().get("plc"), entry -> entry.get("node").text());
  }

  @Test
  void scalesThenOffsetsThenConverts() {
    ConditionMapping<String> mapping =
        read("{temperature: {node: t, scale: 0.1, offset: 12, unit: degF}}").get(0);

    assertThat(mapping.condition()).isEqualTo(Condition.TEMPERATURE);
    assertThat(mapping.source()).isEqualTo("t");
    assertThat(mapping.convert(2000)).isCloseTo(100, within(1e-9));
    assertThat(mapping.convert(Double.NaN)).isNaN();
  }

  @Test
  void takesEachConditionInItsOwnUnitByDefault() {
    for (Condition condition : Condition.values()) {
      assertThat(read("{" + condition.key() + ": {node: n}}").get(0).convert(7)).isEqualTo(7);
    }
  }

  @Test
  void refusesAnUnfitUnitOrScale() {
    assertThatThrownBy(() -> read("{power: {node: p, unit: rpm}}"))
        .hasMessageContaining("use one of kW, W, MW");
    assertThatThrownBy(() -> read("{power: {node: p, scale: 0}}"))
        .hasMessageContaining("cannot be 0");
  }
}
