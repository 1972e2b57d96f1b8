package org.rmsched.api.worker;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Threads;

/** The parent's side: starts a {@link Worker}, listens to it, and stops it. */
public final class WorkerProcess {
  /** After this a child that was asked to stop is killed. */
  private static final long PATIENCE_MILLIS = 700;

  private static final int LOG_TAIL = 2_000;
  private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w*GC");

  private final Process process;
  private final Request request;
  private final CompletableFuture<String> log;
  private volatile boolean stopped;

  /** Hears from the child, on the thread that calls {@link #listen}. */
  public interface Listener {
    void progress(Result now);

    void finished(Result result);

    void refused(String method, String why);
  }

  /**
   * Starts a child.
   *
   * @param classPath the solver and its libraries
   */
  public WorkerProcess(List<Path> classPath, List<String> options, Request request)
      throws IOException {
    this.request = request;
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:PretenureSizeThreshold=256k",
                "-XX:MaxRAMPercentage=50",
                "-Xlog:disable",
                "-XX:+DisplayVMOutputToStderr",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash"));
    // Java does not start with two collectors.
    if (Stream.concat(
            options.stream(),
            Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .map(name -> System.getenv().getOrDefault(name, "")))
        .noneMatch(COLLECTOR.asPredicate())) {
      command.add("-XX:+UseSerialGC");
    }
    command.add("--enable-native-access=ALL-UNNAMED");
    command.addAll(options);
    command.addAll(
        List.of(
            "-cp",
            classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
            Worker.class.getName()));
    process = new ProcessBuilder(command).start();
    log = CompletableFuture.supplyAsync(this::readLog, Threads::start);
  }

  /** Those in JAVA_OPTS, but for agents, which belong to the parent. */
  public static List<String> usersOptions() {
    return usersOptions(System.getenv());
  }

  static List<String> usersOptions(Map<String, String> environment) {
    return Arrays.stream(environment.getOrDefault("JAVA_OPTS", "").split("\\s+"))
        .filter(option -> !option.isEmpty() && !option.matches("-(java)?agent.*"))
        .toList();
  }

  private String readLog() {
    try (InputStream errors = process.getErrorStream()) {
      String start = new String(errors.readNBytes(LOG_TAIL), StandardCharsets.UTF_8);
      errors.transferTo(OutputStream.nullOutputStream());
      return start;
    } catch (IOException closed) {
      return "";
    }
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  /**
   * Hands over the request and listens until the child has ended. Returns why it ended too soon, if
   * it did.
   */
  public Optional<String> listen(Listener listener) {
    try {
      ObjectOutputStream toChild = new ObjectOutputStream(process.getOutputStream());
      toChild.writeObject(request);
      toChild.flush();
      ObjectInputStream fromChild = new ObjectInputStream(process.getInputStream());
      for (int left = request.methods().size(); left > 0; ) {
        Message message = (Message) fromChild.readObject();
        left -= message.last() ? 1 : 0;
        if (!message.failure().isEmpty()) {
          listener.refused(message.method(), message.failure());
        } else if (message.last()) {
          listener.finished(message.result(request.problem()));
        } else {
          listener.progress(message.result(request.problem()));
        }
      }
      return Optional.empty();
    } catch (IOException | ClassNotFoundException e) {
      return stopped ? Optional.empty() : Optional.of(obituary());
    } finally {
      kill();
    }
  }

  private String obituary() {
    String words = log.completeOnTimeout("", 1, TimeUnit.SECONDS).join();
    kill();
    if (words.contains("OutOfMemoryError")) {
      return "The solver ran out of memory.";
    }
    return ("The solver's process ended unexpectedly, with exit code "
            + process.exitValue()
            + ". "
            + words.lines().findFirst().orElse(""))
        .strip();
  }

  /** Asks the child for its best so far, and kills it if that takes long. It does not wait. */
  public void stop() {
    stopped = true;
    CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS, Threads::start)
        .execute(handle()::destroyForcibly);
    // Closing waits for a write that is under way.
    Threads.start(
        () -> {
          try {
            process.getOutputStream().close();
          } catch (IOException e) {
            handle().destroyForcibly();
          }
        });
  }

  /** Ends the child at once, and waits for that. */
  public void kill() {
    handle().destroyForcibly();
    process.onExit().join();
  }
}
