package io.windhover.assembly;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.windhover.access.Certificate;
import io.windhover.access.TrustList;
import io.windhover.access.UserFile;
import io.windhover.bridge.control.ControlClient;
import io.windhover.bridge.modbus.MapExport;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.assertj.core.api.Assertions;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;

/**
 * All that a running appliance gives out of what it has stored, with a short text for each item. It
 * names the fields that it takes, since later releases may add others.
 */
final class Inventory {

  /** The recordings are older, and what is noted by the clock is newer. */
  private static final String UNTIL = "2021-01-01";

  private final Site site;
  private final SortedMap<String, String> items = new TreeMap<>();

  private Inventory(Site site) {
    this.site = site;
  }

  static SortedMap<String, String> of(Site site) throws Exception {
    Inventory inventory = new Inventory(site);
    inventory.addTags();
    inventory.addPlots();
    inventory.addAlarms();
    inventory.addRegisters();
    inventory.addAccess();
    for (Map<String, String> upgrade : ControlClient.status(site.data()).upgrades()) {
      inventory.items.put(
          "upgrade " + upgrade.get("number"), new TreeMap<>(upgrade).values().toString());
    }
    return inventory.items;
  }

  /** As the release's user, on the alarm that it has acknowledged. Gives HTTP's status. */
  static int acknowledge(Site site) throws IOException {
    HttpURLConnection post =
        (HttpURLConnection)
            site.http("/api/alarms/" + ReleasedData.ACKNOWLEDGED_ALARM + "/acknowledge");
    byte[] login =
        (ReleasedData.USER + ":" + ReleasedData.PASSWORD).getBytes(StandardCharsets.UTF_8);
    post.setRequestProperty("Authorization", "Basic " + Base64.getEncoder().encodeToString(login));
    post.setRequestProperty("Content-Type", "application/json");
    post.setDoOutput(true);
    try (OutputStream out = post.getOutputStream()) {
      out.write("{\"comment\": \"Boat booked\"}".getBytes(StandardCharsets.UTF_8));
    }
    return post.getResponseCode();
  }

  private void addTags() throws IOException {
    for (Map.Entry<String, JsonElement> tag : site.tags().entrySet()) {
      if (!tag.getKey().startsWith("Appliance.")) {
        JsonArray history = list("/api/history?limit=10000&to=" + UNTIL + "&tag=" + tag.getKey());
        // The time of these two is that of their last change, which a start is.
        String now =
            tag.getKey().startsWith("Turbine.")
                ? ""
                : fields(tag.getValue(), "value", "unit", "time", "quality") + "; ";
        items.put(
            "tag " + tag.getKey(),
            now + history.size() + " readings, " + digest(history, "time", "value"));
      }
    }
  }

  private void addPlots() throws IOException {
    for (JsonElement summary : list("/api/plots")) {
      String name = summary.getAsJsonObject().get("name").getAsString();
      JsonArray layers =
          JsonParser.parseString(text("/api/plots/" + name))
              .getAsJsonObject()
              .getAsJsonArray("layers");
      items.put(
          "plot " + name,
          fields(summary, "time") + "; " + digest(layers, "label", "kind", "x", "y", "values"));
    }
  }

  private void addAlarms() throws IOException {
    for (JsonElement alarm : list("/api/alarms/past")) {
      String id = fields(alarm, "id");
      JsonElement noted = alarm.getAsJsonObject().get("acknowledgement");
      items.put("alarm " + id, fields(alarm, "tag", "severity", "raised", "cleared", "reason"));
      items.put(
          "alarm " + id + " acknowledgement",
          noted.isJsonNull() ? "none" : fields(noted, "user", "time", "comment"));
      items.put("alarm " + id + " recording", digest(text("/api/alarms/" + id + "/recording")));
    }
  }

  /**
   * Of each row the tag, and then address, register, type, byte order and the quality's address.
   */
  private void addRegisters() throws IOException {
    for (String row : MapExport.csv(site.data(), Assertions::fail).lines().skip(1).toList()) {
      List<String> cells = List.of(row.replace("\"", "").split(",", -1));
      items.put("register " + cells.get(0), String.join(" ", cells.subList(1, 6)));
    }
  }

  private void addAccess() throws Exception {
    new UserFile(site.data())
        .roles()
        .forEach((user, role) -> items.put("user " + user, role.name()));
    for (Certificate client : new TrustList(site.data()).trusted()) {
      items.put("trusted " + client.thumbprint(), client.subject());
    }
    JsonObject audit =
        JsonParser.parseString(text("/api/internal/listings/audit-log")).getAsJsonObject();
    for (JsonElement row : audit.getAsJsonArray("rows")) {
      List<String> cells =
          row.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
      items.put("audit " + cells.get(0), String.join(" ", cells.subList(1, 4)));
    }
    byte[] certificate =
        Site.await()
            .ignoreExceptions()
            .until(
                () -> DiscoveryClient.getEndpoints("opc.tcp://127.0.0.1:" + site.opcuaPort()).get(),
                endpoints -> true)
            .get(0)
            .getServerCertificate()
            .bytesOrEmpty();
    items.put("server certificate", digest(Base64.getEncoder().encodeToString(certificate)));
  }

  private JsonArray list(String path) throws IOException {
    return JsonParser.parseString(text(path)).getAsJsonArray();
  }

  private String text(String path) throws IOException {
    try (InputStream in = site.http(path).getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static String fields(JsonElement object, String... names) {
    return Stream.of(names)
        .map(name -> object.getAsJsonObject().get(name))
        .map(
            value ->
                value instanceof JsonPrimitive plain ? plain.getAsString() : String.valueOf(value))
        .collect(Collectors.joining(" "));
  }

  private static String digest(JsonArray objects, String... names) {
    return digest(
        objects.asList().stream()
            .map(each -> fields(each, names))
            .collect(Collectors.joining("\n")));
  }

  private static String digest(String text) {
    CRC32C checksum = new CRC32C();
    checksum.update(text.getBytes(StandardCharsets.UTF_8));
    return "CRC " + Long.toHexString(checksum.getValue());
  }
}
