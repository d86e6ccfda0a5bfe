package io.windhover.cli.common;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command of {@code windhover}, with its streams. */
public abstract class Subcommand implements Callable<Integer> {

  @Spec private CommandSpec spec;

  /** Returns the exit status. An {@link IOException}'s message is shown to the user as it is. */
  @Override
  public abstract Integer call() throws IOException, InterruptedException;

  protected final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  protected final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** To throw for wrong usage. */
  protected final ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
