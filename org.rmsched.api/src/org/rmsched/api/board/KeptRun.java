package org.rmsched.api.board;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * What a list shows of a run that was kept.
 *
 * @param file where it is kept
 * @param name empty until the user gives it one
 * @param model the file that was solved
 */
public record KeptRun(
    Path file, String name, Path model, Instant made, String method, String status, String goals) {
  private static final DateTimeFormatter MADE =
      DateTimeFormatter.ofPattern("d MMM HH:mm:ss", Locale.ENGLISH);

  /** When it was made, in this computer's time zone. */
  public String time() {
    return MADE.format(made.atZone(ZoneId.systemDefault()));
  }

  /** Its name, or else its model and time. */
  public String title() {
    return name.isEmpty() ? model.getFileName() + ", " + time() : name;
  }
}
