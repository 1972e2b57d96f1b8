package org.rmsched.dsl.ui.launch;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.rmsched.api.worker.Request;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.solver.Methods;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;

/**
 * What a launch configuration holds. Users keep these, so an attribute's name and meaning never
 * change, and one that is absent has its default.
 *
 * @param file a workspace path, or a path on disk
 * @param compares whether every method is run, and not just one
 * @param threads 0 for all cores
 */
public record Settings(
    String file, boolean compares, String method, String seconds, int threads, String seed) {
  public static final String TYPE = "org.rmsched.launch";

  private static final String PREFIX = "org.rmsched.";

  /** The defaults, for a file. */
  public static Settings of(Path file, boolean compares) {
    return defaults(
        ModelFiles.inWorkspace(file)
            .map(found -> found.getFullPath().toString())
            .orElse(file.toString()),
        compares);
  }

  static Settings defaults(String file, boolean compares) {
    return new Settings(
        file,
        compares,
        Methods.DEFAULT.name(),
        Long.toString(Math.round(Limits.DEFAULT_SECONDS)),
        0,
        Long.toString(Limits.DEFAULT_SEED));
  }

  public static Settings read(ILaunchConfiguration stored) throws CoreException {
    Settings defaults = defaults("", false);
    return new Settings(
        stored.getAttribute(PREFIX + "file", ""),
        stored.getAttribute(PREFIX + "compare", false),
        stored.getAttribute(PREFIX + "method", defaults.method),
        stored.getAttribute(PREFIX + "timeLimit", defaults.seconds),
        stored.getAttribute(PREFIX + "threads", 0),
        stored.getAttribute(PREFIX + "seed", defaults.seed));
  }

  public void write(ILaunchConfigurationWorkingCopy stored) {
    stored.setAttribute(PREFIX + "file", file);
    stored.setAttribute(PREFIX + "compare", compares);
    stored.setAttribute(PREFIX + "method", method);
    stored.setAttribute(PREFIX + "timeLimit", seconds);
    stored.setAttribute(PREFIX + "threads", threads);
    stored.setAttribute(PREFIX + "seed", seed);
    stored.setMappedResources(
        path().flatMap(ModelFiles::inWorkspace).map(found -> new IResource[] {found}).orElse(null));
  }

  /** The file on disk, if there is one. */
  public Optional<Path> path() {
    try {
      return ModelFiles.pathOf(ResourcesPlugin.getWorkspace().getRoot().findMember(file))
          .or(() -> Optional.of(Path.of(file)))
          .filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** What is wrong with these settings. */
  public Optional<String> objection() {
    if (path().isEmpty()) {
      return Optional.of(file.isBlank() ? "Choose a model." : "There is no file " + file + ".");
    }
    if (Methods.named(method).isEmpty()) {
      return Optional.of("There is no method " + method + ".");
    }
    if (!seconds.matches("\\d{1,9}(\\.\\d+)?") || Double.parseDouble(seconds) == 0) {
      return Optional.of("The time limit must be a number of seconds above 0, such as 10 or 2.5.");
    }
    if (threads < 0 || threads > Limits.MOST_THREADS) {
      return Optional.of("The number of threads must be from 0 to " + Limits.MOST_THREADS + ".");
    }
    return seed.matches("-?\\d{1,18}")
        ? Optional.empty()
        : Optional.of("The seed must be a whole number.");
  }

  Request request(Problem problem) {
    return new Request(
        problem,
        compares ? Methods.names() : List.of(method),
        Double.parseDouble(seconds),
        threads == 0 ? Limits.allCores() : threads,
        Long.parseLong(seed));
  }
}
