package io.windhover.monitor.localization;

import io.windhover.mechanics.LinearModel;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;

/**
 * A model, and what each channel sees of it.
 *
 * @param views each takes the degrees of freedom to the channels. A beam is solved in one plane but
 *     sways in two, so it has a view for north and one for east. Any other model has one.
 */
record SensedModel(LinearModel model, List<String> channels, List<RealMatrix> views) {

  boolean isBeam() {
    return views.size() > 1;
  }

  List<String> places() {
    return model.stiffnesses().stream().map(LinearModel.Part::name).toList();
  }

  /** On some of its channels. */
  SensedModel on(List<String> some) {
    int[] rows = some.stream().mapToInt(channels::indexOf).toArray();
    int[] columns = IntStream.range(0, model.degrees()).toArray();
    return new SensedModel(
        model, some, views.stream().map(view -> view.getSubMatrix(rows, columns)).toList());
  }
}
