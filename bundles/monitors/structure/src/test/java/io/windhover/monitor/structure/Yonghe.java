package io.windhover.monitor.structure;

import io.windhover.api.monitor.Persistence;
import io.windhover.api.recording.Conditions;
import io.windhover.api.tag.Status;
import io.windhover.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The method without conditions on four frequencies of the Yonghe bridge, learning on the first 144
 * samples as the data's authors do. The last 24 of the 216 are damaged.
 *
 * @param indices of the samples after learning
 */
record Yonghe(List<Double> indices, List<Status> statuses) {

  private static final int LEARNED = 144;

  static Yonghe course() throws IOException {
    List<Sample> samples =
        Files.readAllLines(SharedData.path("yonghe-bridge/frequencies.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .map(
                cells ->
                    new Sample(
                        Instant.ofEpochSecond(3600 * Long.parseLong(cells[0])),
                        Conditions.NONE,
                        Arrays.stream(cells, 2, 6).mapToDouble(Double::parseDouble).toArray()))
            .toList();
    Detector detector =
        new Detector(Method.REGRESSION, List.of(), samples.subList(0, LEARNED), new double[4]);
    Expectation expectation = detector.asLearned();
    List<Deviation> recent = new ArrayList<>();
    List<Double> indices = new ArrayList<>();
    List<Status> statuses = new ArrayList<>();
    Persistence.Run run = Persistence.Run.NONE;
    for (Sample sample : samples.subList(LEARNED, samples.size())) {
      recent.add(detector.deviation(sample, expectation).orElseThrow());
      double index = detector.index(recent);
      run = DetectionSettings.PERSISTENCE.next(run, index > 1);
      indices.add(Math.round(100 * index) / 100.0);
      statuses.add(run.status());
    }
    return new Yonghe(indices, statuses);
  }
}
