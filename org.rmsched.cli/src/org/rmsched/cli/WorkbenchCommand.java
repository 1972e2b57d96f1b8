package org.rmsched.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * A checkout's ./rmsched starts the workbench before Java is asked, so this is reached only from
 * the command-line archive.
 */
@Command(name = "workbench", description = "Open the Eclipse workbench.")
final class WorkbenchCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "A model to open.")
  private @Nullable Path file;

  @Override
  public Integer call() {
    throw new BadUsage(
        "This is the command line alone. The workbench has an archive of its own, with the launcher rmsched-workbench.");
  }
}
