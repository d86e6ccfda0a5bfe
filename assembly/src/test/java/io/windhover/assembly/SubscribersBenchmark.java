package io.windhover.assembly;

import static io.windhover.assembly.Site.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.windhover.access.Certificate;
import io.windhover.access.TrustList;
import io.windhover.access.UserFile;
import io.windhover.api.internal.access.Role;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * How soon 20 encrypted sessions, each on the same 1000 tags, see a result in which all of them
 * change, while the demo's turbine is analysed. By the wall clock, so run it on an idle machine.
 */
class SubscribersBenchmark {

  private static final int CLIENTS = 20;
  private static final int PUBLISHING_MILLIS = 50;
  private static final int WARM_UP = 15;
  private static final int RESULTS = Integer.getInteger("results", 100);
  private static final String PASSWORD = "benchmark";

  /** One result on its way to one client, in milliseconds since 1970. */
  private record Delivery(long computed, long committed, long received, int tags) {

    boolean isWhole() {
      return tags == LoadProbe.TAGS;
    }

    /** Milo's client delivers a message twice if it has asked for it again meanwhile. */
    Delivery with(Delivery other) {
      if (isWhole()) {
        return this;
      }
      return new Delivery(
          computed,
          Math.min(committed, other.committed),
          Math.max(received, other.received),
          tags + other.tags);
    }
  }

  @Test
  void run(@TempDir Path folder) throws Exception {
    Site site = Site.create(folder, "kind: structure").secured();
    String ports = Files.readString(site.turbineFile()).replaceFirst("(?s).*?inbox:", "inbox:");
    String demo = Files.readString(Program.UNPACKED.resolve("config/demo/turbine.yaml"));
    Files.writeString(
        site.turbineFile(),
        demo.replaceFirst("(?m)^  pace:.*", "  pace: 1").replaceFirst("(?m)^  slowDown:.*", "")
            + "\n"
            + ports);
    KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
    X509Certificate certificate =
        new SelfSignedCertificateBuilder(keys).setApplicationUri("urn:example:scada").build();
    new TrustList(site.data()).accept(new Certificate(certificate));
    new UserFile(site.data()).put("scada", Role.READER, PASSWORD);

    List<OpcUaClient> clients = new ArrayList<>();
    List<Map<Long, Delivery>> seen = new ArrayList<>();
    try (Exam exam = new Exam(site)) {
      exam.install(LoadProbe.class, "start");
      exam.call("start");
      for (int number = 0; number < CLIENTS; number++) {
        clients.add(
            await()
                .ignoreExceptions()
                .until(() -> connect(site, keys, certificate), client -> true));
        seen.add(subscribe(clients.get(number)));
      }
      long start = System.currentTimeMillis();
      Map<Long, Delivery> first = seen.get(0);
      await()
          .atMost(Duration.ofMinutes(20))
          .until(
              () ->
                  first.keySet().stream().filter(time -> time > start).count()
                      > WARM_UP + RESULTS + 2);
      List<Long> results =
          first.keySet().stream()
              .filter(time -> time > start)
              .sorted()
              .skip(WARM_UP)
              .limit(RESULTS)
              .toList();
      long last = results.get(RESULTS - 1);
      await()
          .until(
              () ->
                  seen.stream()
                      .allMatch(
                          each ->
                              each.values().stream()
                                  .anyMatch(later -> later.computed() > last && later.isWhole())));
      List<Delivery> deliveries =
          seen.stream()
              .flatMap(each -> results.stream().map(each::get))
              .filter(each -> each != null && each.isWhole())
              .toList();
      System.out.printf(
          Locale.ROOT,
          "%d results, one in %d ms%n",
          RESULTS,
          (last - results.get(0)) / (RESULTS - 1));
      print("from the commit", deliveries.stream().map(each -> each.received() - each.committed()));
      print(
          "from the monitor's end",
          deliveries.stream().map(each -> each.received() - each.computed()));
      assertThat(deliveries.size()).as("whole deliveries").isEqualTo(CLIENTS * RESULTS);
    } finally {
      clients.forEach(OpcUaClient::disconnectAsync);
    }
  }

  private static OpcUaClient connect(Site site, KeyPair keys, X509Certificate certificate)
      throws UaException {
    return OpcUaClient.create(
            "opc.tcp://127.0.0.1:" + site.opcuaPort(),
            endpoints -> endpoints.stream().findFirst(),
            transport -> {},
            config ->
                config
                    .setApplicationUri("urn:example:scada")
                    .setKeyPair(keys)
                    .setCertificate(certificate)
                    .setCertificateChain(new X509Certificate[] {certificate})
                    .setIdentityProvider(new UsernameProvider("scada", PASSWORD)))
        .connect();
  }

  /** The first tag's server timestamp is taken as the engine publishes what it has committed. */
  private static Map<Long, Delivery> subscribe(OpcUaClient client) throws UaException {
    Map<Long, Delivery> seen = new ConcurrentHashMap<>();
    UShort namespace = client.getNamespaceTable().getIndex("urn:windhover");
    await()
        .until(
            () ->
                client
                    .readValue(0, TimestampsToReturn.Both, new NodeId(namespace, LoadProbe.tag(0)))
                    .statusCode()
                    .isGood());
    OpcUaSubscription subscription = new OpcUaSubscription(client, PUBLISHING_MILLIS);
    subscription.create();
    for (int number = 0; number < LoadProbe.TAGS; number++) {
      OpcUaMonitoredItem item =
          OpcUaMonitoredItem.newDataItem(new NodeId(namespace, LoadProbe.tag(number)));
      item.setQueueSize(uint(20));
      item.setDataValueListener(
          (source, value) -> {
            if (value.value().value() instanceof Double computed) {
              Delivery one =
                  new Delivery(
                      computed.longValue(),
                      value.serverTime().getJavaTime(),
                      System.currentTimeMillis(),
                      1);
              seen.merge(one.computed(), one, Delivery::with);
            }
          });
      subscription.addMonitoredItem(item);
    }
    subscription.synchronizeMonitoredItems();
    return seen;
  }

  private static void print(String name, Stream<Long> millis) {
    List<Long> sorted = millis.sorted().toList();
    int count = sorted.size();
    System.out.printf(
        Locale.ROOT,
        "%-24s until a client has all tags: median %d ms, 99th percentile %d ms, longest %d ms (%d deliveries)%n",
        name,
        sorted.get(count / 2),
        sorted.get((99 * count + 99) / 100 - 1),
        sorted.get(count - 1),
        count);
  }
}
