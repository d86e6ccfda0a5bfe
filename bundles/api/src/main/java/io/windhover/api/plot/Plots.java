package io.windhover.api.plot;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The service from which bridges take the latest plot of each name. */
@ProviderType
public interface Plots {

  /** A plot without its data, and the time of the recording that it shows. */
  record Summary(String name, String title, Instant time) {}

  /** By name. */
  List<Summary> summaries() throws IOException;

  Optional<Plot> plot(String name) throws IOException;
}
