package io.windhover.api.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultTest {

  private final Result result = new Result(Instant.EPOCH);

  @Test
  void aNumberThatIsNotFiniteIsUnknown() {
    Tag tag = Tag.number("A", "Hz", "");

    assertThat(result.set(tag, 1 / 0.0).readings())
        .containsExactly(new Reading(tag, null, Instant.EPOCH, Quality.UNKNOWN));
  }

  @Test
  void aValueThatDoesNotFitItsTagIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> result.set(Tag.flag("A", ""), 1.0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> result.set(Tag.choice("A", List.of("NONE"), ""), "ICE"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> result.unknown(Tag.status("A.Status", "")));
  }
}
