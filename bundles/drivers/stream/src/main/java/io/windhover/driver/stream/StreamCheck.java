package io.windhover.driver.stream;

import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Validates the measurements' {@code stream} sections, and how recordings are cut from them. */
@Component
public final class StreamCheck implements TurbineCheck {

  @Override
  public List<String> check(Turbine turbine) {
    return StreamSettings.readAll(turbine).stream()
        .map(stream -> stream.waveform().describe(stream.source().name()))
        .toList();
  }
}
