package org.rmsched.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;
import org.rmsched.api.input.BadInput;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.solver.run.Refusal;
import org.rmsched.solver.run.Threads;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The rmsched command. */
@Command(
    name = "rmsched",
    description = "Schedules jobs on unrelated parallel machines with sequence-dependent setups.",
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done", "1:bad input", "2:bad usage", "3:no schedule was found"},
    footer = {"", "Start with: rmsched solve examples/kilns.rms"})
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    prepareLanguage(arguments);
    Interrupts interrupts = new Interrupts();
    Runtime.getRuntime().addShutdownHook(new Thread(interrupts::onShutdown));
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    boolean terminal =
        Boolean.parseBoolean(
            System.getProperty("rmsched.terminal", String.valueOf(System.console() != null)));
    int status =
        run(
            new Streams(out, err, terminal && !"dumb".equals(System.getenv("TERM")), interrupts),
            arguments);
    interrupts.finished(status);
    System.exit(status);
  }

  /** Has Xtext set itself up while the arguments are parsed, if they name a model. */
  private static void prepareLanguage(String[] arguments) {
    // Guice's generated classes take longer to make than they save in one parse.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    if (Stream.of(arguments)
        .anyMatch(argument -> argument.endsWith(".rms") || argument.equals("import"))) {
      Threads.start(RmsLanguage::prepare);
    }
  }

  static int run(Streams streams, String... arguments) {
    try {
      int status = commandLine(streams).execute(arguments);
      streams.out().flush();
      return status;
    } catch (IOException | RuntimeException | Error e) {
      return explain(streams, e);
    } finally {
      streams.err().flush();
    }
  }

  private static CommandLine commandLine(Streams streams) {
    CommandLine line = new CommandLine(new Main());
    Stream.of(
            new SolveCommand(streams),
            new CheckCommand(streams),
            new DescribeCommand(streams),
            new ImportCommand(streams),
            new VerifyCommand(streams),
            new ExplainCommand(streams),
            new ScenariosCommand(streams),
            new CompareCommand(streams),
            new BenchCommand(streams),
            new GenerateCommand(streams),
            new ConvertCommand(streams),
            new ExportCommand(streams),
            new FormatCommand(streams),
            new LspCommand(),
            new WorkbenchCommand())
        .forEach(line::addSubcommand);
    String version =
        "rmsched "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(development)");
    Stream.concat(Stream.of(line), line.getSubcommands().values().stream())
        .forEach(
            command ->
                command
                    .getCommandSpec()
                    .mixinStandardHelpOptions(true)
                    .version(version)
                    .usageMessage()
                    .sortOptions(false)
                    .sortSynopsis(false));
    return line.setOut(new PrintWriter(streams.out()))
        .setErr(streams.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler((error, ignored) -> explainUsage(streams, error))
        .setExecutionExceptionHandler((error, command, parsed) -> explain(streams, error));
  }

  private static int explainUsage(Streams streams, ParameterException error) {
    streams.say("rmsched: " + error.getMessage() + "\n");
    CommandLine.UnmatchedArgumentException.printSuggestions(error, streams.err());
    streams.say("Try '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.\n");
    return Exit.BAD_USAGE;
  }

  private static int explain(Streams streams, Throwable error) {
    if (error instanceof BadUsage) {
      streams.say("rmsched: " + error.getMessage() + "\n");
      return Exit.BAD_USAGE;
    }
    if (error instanceof BadInput) {
      streams.say(String.valueOf(error.getMessage()));
    } else if (error instanceof Refusal) {
      streams.say("rmsched: error: " + error.getMessage() + "\n");
    } else if (error instanceof OutOfMemoryError) {
      streams.say(
          "rmsched: error: This needs more than the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB of memory that Java may use. Give it more, as in JAVA_OPTS=-Xmx8g.\n");
    } else if (error instanceof IOException) {
      // A reader such as head may leave early, and wants no complaint.
      streams.say(
          "Broken pipe".equals(error.getMessage())
              ? ""
              : "rmsched: error: The output could not be written: " + error.getMessage() + "\n");
    } else {
      streams.say(
          "rmsched: internal error: "
              + error
              + "\nPlease report it, with the output of JAVA_OPTS=-Drmsched.debug=true.\n");
      if (Boolean.getBoolean("rmsched.debug")) {
        error.printStackTrace(streams.err());
      }
      return Exit.FAULT;
    }
    return Exit.BAD_INPUT;
  }
}
