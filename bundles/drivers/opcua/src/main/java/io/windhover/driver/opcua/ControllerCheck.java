package io.windhover.driver.opcua;

import static java.util.stream.Collectors.joining;

import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.driver.opcua.ControllerSettings.Polled;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Validates {@code conditions.opcua} and the measurements' {@code opcua} sections. */
@Component
public final class ControllerCheck implements TurbineCheck {

  @Override
  public List<String> check(Turbine turbine) {
    ControllerSettings settings = ControllerSettings.read(turbine);
    return Stream.concat(
            settings.conditions().stream().map(ControllerCheck::describe),
            settings.waveforms().stream()
                .map(buffered -> buffered.waveform().describe(buffered.endpoint().url())))
        .toList();
  }

  private static String describe(Polled polled) {
    return polled.mappings().stream()
        .map(mapping -> mapping.condition().key())
        .collect(joining(", ", "Conditions are read from " + polled.endpoint().url() + ": ", "."));
  }
}
