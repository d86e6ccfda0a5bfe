package io.windhover.assembly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.windhover.testkit.Prerequisite;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.Proxy;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Headless Chromium with one tab, driven by the DevTools protocol. */
final class Browser implements AutoCloseable, WebSocket.Listener {

  private static final Gson GSON = new Gson();
  private static final Duration POLL = Duration.ofMillis(400);

  /** Exceptions, and errors and warnings on the console. */
  final List<String> complaints = new CopyOnWriteArrayList<>();

  /** Every address that the page has asked for. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  /** As they came over the wire, with their headers. */
  final AtomicLong bytes = new AtomicLong();

  private final Map<Integer, CompletableFuture<JsonObject>> calls = new ConcurrentHashMap<>();
  private final AtomicInteger ids = new AtomicInteger();
  private final StringBuilder message = new StringBuilder();
  private final Process process;
  private final WebSocket socket;

  Browser(Path profile) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(find().toString(), "--user-data-dir=" + profile));
    String flags =
        "--headless --remote-debugging-port=0 --window-size=1280,900 --disable-gpu --disable-quic"
            + " --no-first-run --no-proxy-server --disable-background-networking --disable-sync"
            + " --disable-component-update --disable-dev-shm-usage";
    command.addAll(List.of(flags.split(" ")));
    command.add("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add("about:blank");
    ProcessBuilder chromium = new ProcessBuilder(command).redirectErrorStream(true);
    chromium.environment().put("TMPDIR", Files.createDirectories(profile).toString());
    process = chromium.redirectOutput(Redirect.DISCARD).start();
    try {
      URI tab = Site.await().ignoreExceptions().until(() -> tab(profile), Objects::nonNull);
      socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(tab, this).get();
      Stream.of("Runtime", "Log", "Network").forEach(domain -> call(domain + ".enable", Map.of()));
    } catch (Exception e) {
      close();
      throw e;
    }
  }

  /** Skips the test where there is none. */
  static Path find() {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    Prerequisite.require(found.isPresent(), "chromium is not on the PATH");
    return found.orElseThrow();
  }

  void open(String url) {
    call("Page.navigate", Map.of("url", url));
  }

  /** The value of an expression, as text. */
  String evaluate(String script) {
    JsonObject answer = call("Runtime.evaluate", Map.of("expression", "String(" + script + ")"));
    assertThat(answer.get("exceptionDetails")).as(script).isNull();
    return answer.getAsJsonObject("result").get("value").getAsString();
  }

  /** Waits until the first element that fits the selector shows all these texts. */
  void see(String selector, String... texts) {
    String script = "document.querySelector(%s)?.innerText".formatted(GSON.toJson(selector));
    Site.await()
        .pollInterval(POLL)
        .ignoreExceptions()
        .untilAsserted(
            () -> {
              String shown = evaluate(script);
              assertThat(shown).as("%s; %s", selector, complaints).isNotEqualTo("undefined");
              Stream.of(texts).forEach(text -> assertThat(shown).contains(text));
            });
  }

  /**
   * Waits for an element that fits the selector and shows the text, and clicks it with the mouse.
   */
  void click(String selector, String text) {
    String script =
        """
        (found => {
          found.scrollIntoView({block: "center"});
          const box = found.getBoundingClientRect();
          return [box.x + box.width / 2, box.y + box.height / 2];
        })([...document.querySelectorAll(%s)].find(each => each.textContent.includes(%s)))
        """
            .formatted(GSON.toJson(selector), GSON.toJson(text));
    String[] at =
        Site.await()
            .pollInterval(POLL)
            .ignoreExceptionsInstanceOf(AssertionError.class)
            .until(() -> evaluate(script), Objects::nonNull)
            .split(",", 2);
    for (String type : List.of("mousePressed", "mouseReleased")) {
      call(
          "Input.dispatchMouseEvent",
          Map.of(
              "type",
              type,
              "button",
              "left",
              "clickCount",
              1,
              "x",
              Double.valueOf(at[0]),
              "y",
              Double.valueOf(at[1])));
    }
  }

  void type(String selector, String text) {
    click(selector, "");
    call("Input.insertText", Map.of("text", text));
  }

  JsonObject call(String method, Map<String, ?> parameters) {
    int id = ids.incrementAndGet();
    CompletableFuture<JsonObject> reply = new CompletableFuture<>();
    calls.put(id, reply);
    socket
        .sendText(GSON.toJson(Map.of("id", id, "method", method, "params", parameters)), true)
        .join();
    JsonObject answer = reply.orTimeout(Site.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    assertThat(answer.get("error")).as(method).isNull();
    return answer.getAsJsonObject("result");
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    message.append(part);
    if (last) {
      take(JsonParser.parseString(message.toString()).getAsJsonObject());
      message.setLength(0);
    }
    return WebSocket.Listener.super.onText(from, part, last);
  }

  @Override
  public void close() {
    List<ProcessHandle> helpers = process.descendants().toList();
    // Asked first, it stops writing before its profile is deleted.
    process.destroy();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    helpers.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  private void take(JsonObject news) {
    if (news.has("id")) {
      calls.remove(news.get("id").getAsInt()).complete(news);
      return;
    }
    JsonObject about = news.getAsJsonObject("params");
    switch (news.get("method").getAsString()) {
      case "Network.requestWillBeSent" ->
          requests.add(about.getAsJsonObject("request").get("url").getAsString());
      case "Network.loadingFinished" -> bytes.addAndGet(about.get("encodedDataLength").getAsLong());
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled" ->
          complaints.add(about.toString());
      case "Log.entryAdded" -> {
        if (about.getAsJsonObject("entry").get("level").getAsString().matches("error|warning")) {
          complaints.add(about.toString());
        }
      }
      default -> {}
    }
  }

  private static URI tab(Path profile) throws IOException {
    String port = Files.readAllLines(profile.resolve("DevToolsActivePort")).get(0);
    URI list = URI.create("http://127.0.0.1:" + port + "/json/list");
    try (InputStream in = list.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return JsonParser.parseString(new String(in.readAllBytes(), UTF_8))
          .getAsJsonArray()
          .asList()
          .stream()
          .map(JsonElement::getAsJsonObject)
          .filter(target -> target.get("type").getAsString().equals("page"))
          .map(target -> URI.create(target.get("webSocketDebuggerUrl").getAsString()))
          .findFirst()
          .orElseThrow();
    }
  }
}
