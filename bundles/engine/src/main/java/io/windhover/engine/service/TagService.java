package io.windhover.engine.service;

import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Subscription;
import io.windhover.api.tag.Tags;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Offers the tags. Were the appliance to do that while it is being made, a bridge that needs both
 * would ask for it too early.
 */
@Component(immediate = true)
public final class TagService implements Tags {

  private final Tags board;

  @Activate
  public TagService(@Reference ApplianceService appliance) {
    board = appliance.board();
  }

  @Override
  public List<Reading> readings() {
    return board.readings();
  }

  @Override
  public Subscription subscribe(Consumer<List<Reading>> listener) {
    return board.subscribe(listener);
  }
}
