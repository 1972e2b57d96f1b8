package org.rmsched.dsl.ui.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.dsl.ui.support.Ui;

/** Finds the models that read a spreadsheet. */
public final class SheetUsers {
  /** Outside the workspace they are looked for in its folder, and so many above. */
  private static final int FOLDERS_UP = 2;

  /** A model that reads the sheet, as it is saved. */
  public record User(Path model, Analysis analysis) {}

  private SheetUsers() {}

  /** The one that was saved last comes first. */
  public static List<User> of(Path sheet) {
    Set<Path> models = new LinkedHashSet<>();
    Stream.iterate(sheet.getParent(), Objects::nonNull, Path::getParent)
        .limit(FOLDERS_UP + 1)
        .forEach(
            folder ->
                Optional.ofNullable(
                        folder
                            .toFile()
                            .listFiles((parent, name) -> name.endsWith("." + ModelFiles.EXTENSION)))
                    .ifPresent(
                        files -> Arrays.stream(files).map(File::toPath).forEach(models::add)));
    for (IFile file : ModelFiles.inWorkspace(sheet).stream().toList()) {
      try {
        file.getProject()
            .accept(
                resource -> {
                  ModelFiles.modelOf(resource).ifPresent(models::add);
                  return true;
                });
      } catch (CoreException e) {
        Ui.log(e);
      }
    }
    return models.stream()
        .sorted(Comparator.comparingLong(model -> -model.toFile().lastModified()))
        .flatMap(model -> user(model, sheet).stream())
        .toList();
  }

  private static Optional<User> user(Path model, Path sheet) {
    try {
      return Optional.of(TextFiles.read(model))
          .filter(text -> text.contains(String.valueOf(sheet.getFileName())))
          .map(text -> new User(model, RmsLanguage.analyze(text, Optional.of(model))))
          .filter(
              user ->
                  user.analysis().sheets().stream()
                      .anyMatch(stamp -> stamp.file().normalize().equals(sheet.normalize())));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
