package org.rmsched.dsl.ui.files;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;

/** A model is known by its path on disk, whether or not it is in the workspace. */
public final class ModelFiles {
  public static final String EXTENSION = "rms";

  private ModelFiles() {}

  /** The file behind a resource, an editor or its input. */
  public static Optional<Path> pathOf(@Nullable Object source) {
    Object input = source instanceof IEditorPart editor ? editor.getEditorInput() : source;
    IResource resource = Adapters.adapt(input, IResource.class);
    URI uri =
        resource instanceof IFile
            ? resource.getLocationURI()
            : input instanceof IURIEditorInput outside ? outside.getURI() : null;
    return uri != null && EFS.SCHEME_FILE.equals(uri.getScheme())
        ? Optional.of(Path.of(uri))
        : Optional.empty();
  }

  /** As {@link #pathOf}, for models only. */
  public static Optional<Path> modelOf(@Nullable Object source) {
    return pathOf(source)
        .filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION));
  }

  public static Optional<IFile> inWorkspace(Path path) {
    return Arrays.stream(
            ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
        .filter(IFile::isAccessible)
        .findFirst();
  }

  /** Makes a new file, with the project and folders that it needs. */
  public static void create(IFile file, byte[] content) throws CoreException {
    createFolder(file.getParent());
    file.create(new ByteArrayInputStream(content), false, null);
  }

  private static void createFolder(IContainer container) throws CoreException {
    if (container instanceof IProject project) {
      if (!project.exists()) {
        project.create(null);
      }
      project.open(null);
    } else if (container instanceof IFolder folder && !folder.exists()) {
      createFolder(folder.getParent());
      folder.create(true, true, null);
    }
  }

  /** Lets the workspace know of a file that was written behind its back. */
  public static void refresh(Path path) {
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
      Job.createSystem(
              "Refreshing",
              (ICoreRunnable) monitor -> file.refreshLocal(IResource.DEPTH_ZERO, monitor))
          .schedule();
    }
  }
}
