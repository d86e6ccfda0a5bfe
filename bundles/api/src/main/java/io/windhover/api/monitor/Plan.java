package io.windhover.api.monitor;

import io.windhover.api.tag.Tag;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What a monitor does with one measurement. */
@ProviderType
public sealed interface Plan {

  /** Assesses each recording. The tags exist from the start; a result may add more. */
  static Plan run(List<Tag> tags, Assessor assessor) {
    return new Run(tags, assessor);
  }

  /** Does nothing. {@code windhover check} prints the reason, so say what is lacking. */
  static Plan skip(String reason) {
    return new Skip(reason);
  }

  /** See {@link Plan#run}. */
  record Run(List<Tag> tags, Assessor assessor) implements Plan {
    public Run {
      tags = List.copyOf(tags);
    }
  }

  /** See {@link Plan#skip}. */
  record Skip(String reason) implements Plan {}
}
