package io.windhover.bridge.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import io.windhover.testkit.FakeHistory;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times are minutes; a value is shown as its minute, and a missing bound as minus that. */
class RawHistoryTest {

  private static final Tag TAG = Tag.count("Count", "");
  private static final Instant ZERO = Instant.parse("2026-01-01T00:00:00Z");
  private static final EncodingContext ENCODING = DefaultEncodingContext.INSTANCE;

  private final Slot<History> slot = new Slot<>();
  private final RawHistory history = new RawHistory(slot, ENCODING);

  private static Instant at(int minute) {
    return ZERO.plusSeconds(60L * minute);
  }

  private void store(List<Integer> minutes) {
    FakeHistory past = new FakeHistory();
    for (int n = 0; n < minutes.size(); n++) {
      past.add(Reading.of(TAG, (long) n, at(minutes.get(n))));
    }
    slot.fill(past);
  }

  private HistoryReadResult ask(
      Integer start, Integer end, int count, boolean bounds, ByteString point) throws UaException {
    Function<Integer, DateTime> time =
        minute -> minute == null ? DateTime.MIN_VALUE : new DateTime(at(minute));
    var details =
        new ReadRawModifiedDetails(false, time.apply(start), time.apply(end), uint(count), bounds);
    return history.read(TAG, details, TimestampsToReturn.Source, point, 1);
  }

  private List<DataValue> readAll(Integer start, Integer end, int count, boolean bounds)
      throws UaException {
    List<DataValue> all = new ArrayList<>();
    ByteString point = ByteString.NULL_VALUE;
    do {
      HistoryReadResult page = ask(start, end, count, bounds, point);
      DataValue[] values = ((HistoryData) page.getHistoryData().decode(ENCODING)).getDataValues();
      assertThat(values.length).isLessThanOrEqualTo(count == 0 ? 2000 : count);
      all.addAll(List.of(values));
      point = page.getContinuationPoint();
    } while (!point.isNullOrEmpty());
    return all;
  }

  @ParameterizedTest
  @CsvSource({
    "10, 16, false, 10 12 13 15",
    "16, 10, false, 16 15 13 12",
    "11, 14, false, 12 13",
    "12, 12, false, 12",
    "13,   , false, 13 15 16",
    "  , 13, false, 13 12 10",
    "11, 14, true, 10 12 13 15",
    "14, 11, true, 15 13 12 10",
    "10, 15, true, 10 12 13 15",
    "5, 12, true, -5 10 12",
    "15, 20, true, 15 16 -20",
    "20, 5, true, -20 16 15 13 12 10 -5",
    "1, 2, true, -1 10"
  })
  void givesTheSameInPagesOfAnySize(Integer start, Integer end, boolean bounds, String expected)
      throws UaException {
    store(List.of(10, 12, 13, 15, 16));
    for (int size = 1; size <= 8; size++) {
      assertThat(
              readAll(start, end, size, bounds).stream()
                  .map(
                      value ->
                          (value.statusCode().isGood() ? "" : "-")
                              + Duration.between(ZERO, value.sourceTime().getJavaInstant())
                                  .toMinutes())
                  .collect(Collectors.joining(" ")))
          .isEqualTo(expected);
    }
  }

  @Property(seed = "5")
  void losesAndRepeatsNothingWhereTimesRepeat(
      @ForAll @Size(max = 30) List<@IntRange(min = 1, max = 5) Integer> minutes,
      @ForAll @IntRange(min = 1, max = 7) int size)
      throws UaException {
    store(minutes.stream().sorted().toList());
    List<Object> expected =
        new ArrayList<>(IntStream.range(0, minutes.size()).mapToObj(n -> (long) n).toList());
    assertThat(readAll(1, 6, size, false)).map(value -> value.value().value()).isEqualTo(expected);
    Collections.reverse(expected);
    assertThat(readAll(5, 0, size, false)).map(value -> value.value().value()).isEqualTo(expected);
  }

  @Test
  void boundsAnAnswerThatTheClientDoesNot() throws UaException {
    store(IntStream.range(0, 4500).boxed().toList());
    assertThat(readAll(0, 9000, 0, false)).hasSize(4500);
  }

  @Test
  void saysWhyThereIsNothing() throws UaException {
    ByteString none = ByteString.NULL_VALUE;
    assertThatThrownBy(() -> ask(1, 2, 0, false, none))
        .hasToString(
            new UaException(StatusCodes.Bad_OutOfService, "the engine is not running").toString());
    store(List.of(10));
    assertThat(ask(1, 2, 0, false, none).getStatusCode().value())
        .isEqualTo(StatusCodes.Good_NoData);
    assertThatThrownBy(() -> ask(1, null, 0, false, none))
        .asString()
        .contains("Bad_InvalidTimestampArgument");
    assertThatThrownBy(() -> ask(1, 2, 0, false, ByteString.of(new byte[33])))
        .asString()
        .contains("Bad_ContinuationPointInvalid");
  }
}
