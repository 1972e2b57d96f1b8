package org.rmsched.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import org.rmsched.cli.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
  @Option(
      names = "--stdio",
      description = "The only transport, and the default. Some editors say so all the same.")
  private boolean stdio;

  @Override
  public Integer call() throws InterruptedException {
    OutputStream protocol = new FileOutputStream(FileDescriptor.out);
    // Nothing else may reach standard output, whatever a library prints.
    System.setOut(System.err);
    return Server.serve(System.in, protocol);
  }
}
