package org.rmsched.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles and runs users' programs, in a JVM of their own. */
public final class Programs {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private Programs() {}

  /** What a compiled program prints. It must succeed. */
  public static String run(Path folder, String name, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                CLASS_PATH + File.pathSeparator + folder,
                name));
    command.addAll(List.of(arguments));
    Process program =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String printed = new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, program.waitFor(), printed);
    return printed.replace("\r", "");
  }

  /** Runs the class Example of a page of the manual, which must print the text block after it. */
  public static void assertManualsExample(String page, Path folder)
      throws IOException, InterruptedException {
    Matcher blocks =
        Pattern.compile("(?s)```java\n(.*?)```.*?```text\n(.*?)```")
            .matcher(Files.readString(Path.of("docs", page)));
    assertTrue(blocks.find());
    String source = Files.writeString(folder.resolve("Example.java"), blocks.group(1)).toString();
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-cp", CLASS_PATH, "-proc:none", source));
    assertEquals(blocks.group(2), run(folder, "Example"));
  }
}
