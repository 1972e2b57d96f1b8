package org.rmsched.dsl.ui.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.support.Ui;

/** The examples folder, which the build packs into the plug-in. */
public final class Examples {
  public static final String FIRST = "kilns.rms";

  private static final String FOLDER = "/examples/";

  private Examples() {}

  /** Every file, by its path within the folder. */
  private static List<String> files() {
    return Collections.list(Ui.bundle().findEntries(FOLDER, "*", true)).stream()
        .map(url -> url.getPath().substring(FOLDER.length()))
        .filter(name -> !name.endsWith("/"))
        .sorted()
        .toList();
  }

  /** The models, with the one to start from first. */
  public static List<String> models() {
    return files().stream()
        .filter(name -> name.endsWith(".rms"))
        .sorted(Comparator.comparing(name -> !name.equals(FIRST)))
        .toList();
  }

  public static byte[] read(String name) throws IOException {
    try (InputStream in = Ui.bundle().getEntry(FOLDER + name).openStream()) {
      return in.readAllBytes();
    }
  }

  /** Copies a model, and beside it the spreadsheets of its folder that are not there yet. */
  static void copy(String model, IFile target) throws CoreException, IOException {
    String folder = model.substring(0, model.lastIndexOf('/') + 1);
    for (String name : files()) {
      if (!folder.isEmpty() && name.startsWith(folder) && !name.equals(model)) {
        copyIfAbsent(
            name,
            target.getParent().getFile(IPath.fromPortableString(name.substring(folder.length()))));
      }
    }
    ModelFiles.create(target, read(model));
  }

  private static void copyIfAbsent(String name, IFile target) throws CoreException, IOException {
    if (!target.exists()) {
      ModelFiles.create(target, read(name));
    }
  }

  /** Copies the files that the project does not have yet. */
  public static void copyAll(IProject project) throws CoreException, IOException {
    for (String name : files()) {
      copyIfAbsent(name, project.getFile(name));
    }
  }
}
