package io.windhover.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The JMH suite of the jobs, each on the input that SciPy had. */
@State(Scope.Thread)
public class HotPaths {
  @Param public Job job;

  @Param("")
  public String file;

  private double[] input;

  @Setup
  public void read() throws IOException {
    input = Doubles.read(Path.of(file));
  }

  @Benchmark
  public Object solve() {
    return job.work().solve(input);
  }
}
