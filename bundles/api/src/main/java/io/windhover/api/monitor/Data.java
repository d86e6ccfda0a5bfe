package io.windhover.api.monitor;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Named values that outlive the classes that wrote them: a monitor's state, or what it shares.
 * Immutable; arrays are copied on the way in and out. Reading a name that is absent, or of another
 * type, throws {@link NoSuchElementException}.
 */
public final class Data {

  public static final Data EMPTY = new Data(new TreeMap<>());

  /** What an entry holds, and so the method that reads it. */
  public enum Type {
    NUMBER,
    COUNT,
    FLAG,
    TEXT,
    NUMBERS,
    TEXTS,
    DATA,
    LIST
  }

  private final SortedMap<String, Entry> entries;

  private Data(SortedMap<String, Entry> entries) {
    this.entries = entries;
  }

  public Data with(String name, double number) {
    return put(name, Type.NUMBER, number);
  }

  public Data with(String name, long count) {
    return put(name, Type.COUNT, count);
  }

  public Data with(String name, boolean flag) {
    return put(name, Type.FLAG, flag);
  }

  public Data with(String name, String text) {
    return put(name, Type.TEXT, text);
  }

  public Data with(String name, double[] numbers) {
    return put(name, Type.NUMBERS, numbers.clone());
  }

  public Data with(String name, Data data) {
    return put(name, Type.DATA, data);
  }

  public Data withTexts(String name, List<String> texts) {
    return put(name, Type.TEXTS, texts.toArray(String[]::new));
  }

  public Data withList(String name, List<Data> list) {
    return put(name, Type.LIST, list.toArray(Data[]::new));
  }

  /** These entries and the other's; the other's win. */
  public Data withAll(Data other) {
    SortedMap<String, Entry> merged = new TreeMap<>(entries);
    merged.putAll(other.entries);
    return new Data(merged);
  }

  public Data without(String name) {
    SortedMap<String, Entry> rest = new TreeMap<>(entries);
    rest.remove(name);
    return new Data(rest);
  }

  /** That entry alone, or nothing if it is absent. */
  public Data only(String name) {
    Entry entry = entries.get(name);
    return entry == null ? EMPTY : new Data(new TreeMap<>(Map.of(name, entry)));
  }

  /** In alphabetical order. */
  public Set<String> names() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  public boolean has(String name) {
    return entries.containsKey(name);
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  public Type type(String name) {
    return entry(name).type;
  }

  public double number(String name) {
    return (Double) value(name, Type.NUMBER);
  }

  public long count(String name) {
    return (Long) value(name, Type.COUNT);
  }

  public boolean flag(String name) {
    return (Boolean) value(name, Type.FLAG);
  }

  public String text(String name) {
    return (String) value(name, Type.TEXT);
  }

  public double[] numbers(String name) {
    return ((double[]) value(name, Type.NUMBERS)).clone();
  }

  /** How many {@link #numbers} there are, without their copy. */
  public int length(String name) {
    return ((double[]) value(name, Type.NUMBERS)).length;
  }

  public List<String> texts(String name) {
    return List.of((String[]) value(name, Type.TEXTS));
  }

  public Data data(String name) {
    return (Data) value(name, Type.DATA);
  }

  /** Like {@link #data}, for a part of the state that is not there at first. */
  public Data dataOrEmpty(String name) {
    return has(name) ? data(name) : EMPTY;
  }

  public List<Data> list(String name) {
    return List.of((Data[]) value(name, Type.LIST));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Data that && entries.equals(that.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  @Override
  public String toString() {
    return entries.toString();
  }

  private Data put(String name, Type type, Object value) {
    SortedMap<String, Entry> changed = new TreeMap<>(entries);
    changed.put(name, new Entry(type, value));
    return new Data(changed);
  }

  private Entry entry(String name) {
    Entry entry = entries.get(name);
    if (entry == null) {
      throw new NoSuchElementException("no " + name + " among " + entries.keySet());
    }
    return entry;
  }

  private Object value(String name, Type type) {
    Entry entry = entry(name);
    if (entry.type != type) {
      throw new NoSuchElementException(name + " is " + entry.type + ", not " + type);
    }
    return entry.value;
  }

  private record Entry(Type type, Object value) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry that
          && type == that.type
          && Objects.deepEquals(value, that.value);
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(new Object[] {value});
    }

    @Override
    public String toString() {
      String bracketed = Arrays.deepToString(new Object[] {value});
      return bracketed.substring(1, bracketed.length() - 1);
    }
  }
}
