package org.rmsched.solver.natives;

import com.google.ortools.init.OrToolsVersion;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rmsched.solver.run.Refusal;

/**
 * Loads OR-Tools' native library. Its own loader unpacks 70 MB on every start and can swallow link
 * errors; this one unpacks once, atomically, into a cache that is private to the user.
 */
public final class Natives {
  /**
   * Windows does not look for a DLL's dependencies beside it, so they are loaded first, in this
   * order.
   */
  private static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private static final String LIBRARY = System.mapLibraryName("jniortools");

  private Natives() {}

  private static final class Once {
    static final Optional<String> FAILURE = load();
  }

  /** Loads the library, if that was not tried before, and says why it cannot be used. */
  public static Optional<String> failure() {
    return Once.FAILURE;
  }

  /**
   * Loads the library for a method that cannot do without it.
   *
   * @throws Refusal if it cannot be loaded
   */
  public static void require(String method) {
    if (failure().isPresent()) {
      throw new Refusal(
          "The method "
              + method
              + " needs OR-Tools. "
              + failure().get()
              + " The methods auto and search work without it.");
    }
  }

  private static Optional<String> load() {
    String platform = platform();
    try {
      URL resource = Natives.class.getClassLoader().getResource(platform + "/" + LIBRARY);
      if (resource == null || !(resource.openConnection() instanceof JarURLConnection jar)) {
        return Optional.of("The native library " + platform + " is not installed.");
      }
      NativeFiles files = new NativeFiles(jar, platform);
      Path folder = files.unpacked();
      if (Boolean.parseBoolean(
              System.getProperty(Probe.SWITCH, String.valueOf(platform.contains("win32"))))
          && Probe.fails(folder)) {
        return Optional.of(
            "CP-SAT does not run on this Java. On Windows, the cause is often an old msvcp140.dll in the JDK's bin folder.");
      }
      try {
        link(folder, platform);
      } catch (UnsatisfiedLinkError e) {
        // The cache may be on a file system from which nothing may be run.
        link(files.temporary(), platform);
      }
      return Optional.empty();
    } catch (IOException | LinkageError | InvalidPathException e) {
      return Optional.of(
          "The native library " + platform + " could not be loaded (" + e.getMessage() + ").");
    }
  }

  private static void link(Path folder, String platform) {
    if (platform.contains("win32")) {
      WINDOWS_ORDER.forEach(name -> System.load(folder.resolve(name + ".dll").toString()));
    }
    System.load(folder.resolve(LIBRARY).toString());
    OrToolsVersion.getVersionString(); // A call shows link errors that loading does not.
  }

  private static String platform() {
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String arch = System.getProperty("os.arch");
    return "ortools-"
        + (os.contains("mac") ? "darwin" : os.startsWith("win") ? "win32" : os)
        + "-"
        + (arch.equals("amd64") || arch.equals("x86_64") ? "x86-64" : arch);
  }
}
