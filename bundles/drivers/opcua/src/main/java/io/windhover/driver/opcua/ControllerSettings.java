package io.windhover.driver.opcua;

import io.windhover.acquisition.ConditionMapping;
import io.windhover.acquisition.Keys;
import io.windhover.acquisition.LiveSource;
import io.windhover.acquisition.waveform.Interleaving;
import io.windhover.acquisition.waveform.Waveform;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Turbine;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All that {@code turbine.yaml} wants from controllers. The command line reads it without Milo. */
record ControllerSettings(Optional<Polled> conditions, List<Buffered> waveforms) {
  private static final Pattern NODE =
      Pattern.compile(
          "(?:ns=(?<index>\\d{1,5});|nsu=[^;]+;)?(?:i=(?<number>\\d{1,10})|s=.+"
              + "|g=\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}|b=[A-Za-z0-9+/]+={0,2})");

  /** The section {@code conditions.opcua}; each mapping's source is a node id. */
  record Polled(Endpoint endpoint, Duration interval, List<ConditionMapping<String>> mappings) {}

  /**
   * A measurement's section {@code opcua}.
   *
   * @param arrays the node of each channel, or the one that is interleaved
   * @param continuous whether each block goes on where the last one ended
   */
  record Buffered(
      Waveform waveform,
      Endpoint endpoint,
      List<String> arrays,
      Optional<Interleaving> interleaving,
      Optional<String> counter,
      Duration sampling,
      boolean continuous) {

    /** The arrays, and then the counter. */
    List<String> nodes() {
      return Stream.concat(arrays.stream(), counter.stream()).toList();
    }
  }

  static ControllerSettings read(Turbine turbine) {
    Optional<Polled> conditions =
        turbine.settings().get("conditions").get("opcua").optional(ControllerSettings::polled);
    return new ControllerSettings(
        conditions,
        Waveform.readAll(turbine, LiveSource.OPCUA).stream()
            .map(waveform -> buffered(waveform, conditions))
            .toList());
  }

  private static Polled polled(Settings section) {
    Polled polled =
        new Polled(
            Endpoint.read(section),
            Keys.seconds(section.get("interval").or(1), 0.1, 10),
            ConditionMapping.readAll(section, entry -> node(entry.get("node"))));
    if (polled.mappings().isEmpty()) {
      throw section.error("maps no condition; add one, as in windSpeed: {node: \"ns=2;s=Wind\"}");
    }
    return polled;
  }

  private static Buffered buffered(Waveform waveform, Optional<Polled> conditions) {
    Settings section = waveform.section();
    Optional<String> buffer = section.get("buffer").optional(ControllerSettings::node);
    return new Buffered(
        waveform,
        conditions.isPresent() && !section.get("endpoint").isPresent()
            ? conditions.get().endpoint()
            : Endpoint.read(section),
        buffer.map(List::of).orElseGet(() -> channelNodes(waveform.measurement().channels())),
        buffer.map(unused -> Interleaving.read(waveform)),
        section.get("counter").optional(ControllerSettings::node),
        Keys.seconds(section.get("sampling").or(0.1), 0.005, 60),
        section.get("continuous").or(true).flag());
  }

  private static List<String> channelNodes(List<Channel> channels) {
    List<String> nodes =
        channels.stream().map(each -> node(each.settings().get("source"))).toList();
    for (int index = 0; index < nodes.size(); index++) {
      int first = nodes.indexOf(nodes.get(index));
      if (first < index) {
        Settings source = channels.get(index).settings().get("source");
        throw source.error("is also the node of " + channels.get(first).name());
      }
    }
    return nodes;
  }

  private static String node(Settings value) {
    Matcher node = NODE.matcher(value.text());
    if (!node.matches() || exceeds(node, "index", 16) || exceeds(node, "number", 32)) {
      throw value.error("must be a node id such as \"ns=2;s=Wind\" or \"nsu=urn:plc;i=17\"");
    }
    return value.text();
  }

  private static boolean exceeds(Matcher node, String group, int bits) {
    return node.group(group) != null && Long.parseLong(node.group(group)) >= 1L << bits;
  }
}
