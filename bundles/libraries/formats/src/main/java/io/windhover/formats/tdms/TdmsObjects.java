package io.windhover.formats.tdms;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The objects of a TDMS file. Each segment's metadata says only what changed. */
final class TdmsObjects {
  private static final int NO_DATA = -1;
  private static final int SAME_AS_BEFORE = 0;
  private static final int MAX_OBJECTS = 2 * Limits.CHANNELS;
  private static final int MAX_PROPERTIES = 128;
  private static final int MAX_TEXT = 1024;
  private static final Pattern STEP = Pattern.compile("/'((?:[^']++|'')*+)'");
  private static final Pattern NEEDED =
      Pattern.compile("unit_string|wf_\\w{1,20}|NI_(Number_Of_Scales|Scal.{1,60})");

  private final TdmsObject root = new TdmsObject("/", List.of(), null);
  private final Map<String, TdmsObject> byPath = new LinkedHashMap<>(Map.of("/", root));

  /** In the order of their samples; an object that pauses keeps its place, with no index. */
  private final Map<TdmsObject, Optional<TdmsIndex>> listed = new LinkedHashMap<>();

  /** The channels that hold numbers, in the order of their first mention. */
  List<TdmsObject> channels() {
    return byPath.values().stream().filter(object -> object.samples() > 0).toList();
  }

  /** The channels with samples in the current segment, in the order of those. */
  Map<TdmsObject, TdmsIndex> active() {
    Map<TdmsObject, TdmsIndex> active = new LinkedHashMap<>();
    listed.forEach(
        (object, index) ->
            index.filter(each -> each.count() > 0).ifPresent(each -> active.put(object, each)));
    return active;
  }

  void update(TdmsMetadata in, boolean newList) throws FormatException {
    if (newList) {
      listed.clear();
    }
    for (int remaining = in.count(); remaining > 0; remaining--) {
      TdmsObject object = object(in.text(), in);
      listed.put(object, index(object, in));
      readProperties(object, in);
    }
  }

  private static Optional<TdmsIndex> index(TdmsObject object, TdmsMetadata in)
      throws FormatException {
    int kind = in.integer();
    if (kind == NO_DATA) {
      return Optional.empty();
    }
    if (kind != SAME_AS_BEFORE) {
      object.setIndex(TdmsIndex.read(kind, in));
    }
    TdmsIndex index = object.index();
    if (index == null) {
      throw in.error(object + " refers to an earlier layout, but has none");
    }
    return Optional.of(index);
  }

  private static void readProperties(TdmsObject object, TdmsMetadata in) throws FormatException {
    for (int remaining = in.count(); remaining > 0; remaining--) {
      String key = in.text();
      Object value = in.value();
      if (!NEEDED.matcher(key).matches()) {
        continue;
      }
      if (object.propertyCount() >= MAX_PROPERTIES
          || (value instanceof String text && text.length() > MAX_TEXT)) {
        throw in.error(object + " has too many or too long waveform and scaling properties");
      }
      if (!object.isContinuedBy(key, value)) {
        throw in.error(
            key
                + " of "
                + object
                + " jumps after "
                + object.samples()
                + " samples; save each stretch as its own file");
      }
      object.set(key, value);
    }
  }

  /** The object at a path such as {@code /'group'/'channel'}, made along with its parents. */
  private TdmsObject object(String path, TdmsMetadata in) throws FormatException {
    TdmsObject known = byPath.get(path);
    if (known != null) {
      return known;
    }
    if (path.length() > MAX_TEXT || byPath.size() >= MAX_OBJECTS) {
      throw in.error(
          "over the limit of "
              + MAX_OBJECTS
              + " objects with names of "
              + MAX_TEXT
              + " characters");
    }
    TdmsObject object = root;
    List<String> names = new ArrayList<>();
    Matcher step = STEP.matcher(path);
    for (int at = 0; at < path.length(); at = step.end()) {
      if (names.size() == 2 || !step.region(at, path.length()).lookingAt()) {
        throw in.error(FormatException.quote(path) + " names no group or channel");
      }
      names.add(step.group(1).replace("''", "'"));
      TdmsObject parent = object;
      object =
          byPath.computeIfAbsent(
              path.substring(0, step.end()),
              key -> new TdmsObject(key, List.copyOf(names), parent));
    }
    return object;
  }
}
