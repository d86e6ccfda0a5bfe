package io.windhover.bridge.opcua;

import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;

/** The methods of the object {@code Windhover}. Clients are configured with their numbers. */
final class Operations {

  /** Acts on a measurement, or throws to say why not. */
  @FunctionalInterface
  private interface Action {
    void on(String measurement) throws UaException, IOException;
  }

  private final Nodes nodes;
  private final NodeId owner;
  private final Gate gate;

  private Operations(Nodes nodes, NodeId owner, Gate gate) {
    this.nodes = nodes;
    this.owner = owner;
    this.gate = gate;
  }

  static void add(Nodes nodes, NodeId owner, Sources sources, Gate gate) {
    Operations operations = new Operations(nodes, owner, gate);
    operations.add(
        2,
        "Relearn",
        "Takes the next recordings as healthy, as after a repair",
        measurement -> {
          if (!sources.learning.get().restart(measurement)) {
            throw new UaException(StatusCodes.Bad_NotFound, "no such measurement");
          }
        });
    operations.add(
        3,
        "CaptureNow",
        "Asks the measurement's driver for a recording",
        measurement -> {
          if (sources.captures.stream().noneMatch(driver -> driver.captureNow(measurement))) {
            throw new UaException(StatusCodes.Bad_NotFound, "no driver records it on request");
          }
        });
  }

  private void add(int number, String name, String description, Action action) {
    Nodes.Body body =
        (caller, arguments) -> {
          String measurement = Objects.toString(arguments[0].value(), "");
          gate.operate(
              caller,
              String.format(Locale.ROOT, "%s %.100s", name, measurement),
              user -> action.on(measurement));
        };
    Argument input = Nodes.argument("Measurement", NodeIds.String, "Its name in turbine.yaml");
    nodes
        .addMethod(owner, nodes.numeric(number), nodes.name(name), body, input)
        .setDescription(LocalizedText.english(description));
  }
}
