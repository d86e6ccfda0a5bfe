package io.windhover.bridge.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The live page. Its files lie in a folder that is named after their content, so that a browser
 * fetches them once, and never mixes those of two releases.
 */
public final class PageFiles {

  /** One file, with its media type. */
  public record Asset(String type, byte[] content) {}

  private final Map<String, Asset> assets = new HashMap<>();
  private final String version;
  private final byte[] index;

  public PageFiles() {
    Map<String, String> modules = Sources.modules("app.js");
    String styles = Sources.styles("app.css", "controls.css", "views.css");
    String icon = Sources.read("icon.svg");
    modules.forEach((name, source) -> put(name, "text/javascript", source));
    put("app.css", "text/css", styles);
    put("icon.svg", "image/svg+xml", icon);
    version = HexFormat.of().formatHex(Sources.sha256(modules + styles + icon), 0, 6);
    // All at once, where a browser would otherwise find them one round trip after another.
    String preloads =
        modules.keySet().stream()
            .map(name -> "<link rel=\"modulepreload\" href=\"" + folder() + name + "\">")
            .collect(Collectors.joining("\n"));
    index =
        Sources.fill("index.html", Map.of("folder", folder(), "preloads", preloads))
            .getBytes(UTF_8);
  }

  public String version() {
    return version;
  }

  /** Relative to the page, with a slash at its end. */
  public String folder() {
    return "page/" + version + "/";
  }

  public byte[] index() {
    return index.clone();
  }

  public Optional<Asset> find(String name) {
    return Optional.ofNullable(assets.get(name));
  }

  private void put(String name, String type, String content) {
    assets.put(name, new Asset(type, content.getBytes(UTF_8)));
  }
}
