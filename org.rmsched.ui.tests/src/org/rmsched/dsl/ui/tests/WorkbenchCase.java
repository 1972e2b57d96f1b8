package org.rmsched.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.rmsched.api.generate.RandomShops;
import org.rmsched.dsl.format.ShopWriter;
import org.rmsched.dsl.ui.Perspective;
import org.rmsched.dsl.ui.editor.RmsEditor;
import org.rmsched.dsl.ui.files.Markers;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.launch.Sessions;
import org.rmsched.dsl.ui.support.Ui;

/** A real workbench with an empty project. A test fails if anything reaches the error log. */
abstract class WorkbenchCase {
  static final String SMALL =
      "machines KilnA, KilnB\njobs J1..J3\nprocessing {\n  KilnA: 4 6 5\n  KilnB: 5 3 -\n}\nsetup KilnA {\n  J1: - 1 3\n  J2: 2 - 1\n  J3: 1 2 -\n}\n";

  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(90);

  final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("test");
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          logged.add(status);
        }
      };

  @BeforeEach
  void openThePerspective() throws CoreException {
    Platform.addLogListener(log);
    PlatformUI.getWorkbench().showPerspective(Perspective.ID, Ui.page().getWorkbenchWindow());
    // Eclipse would ask whether to save before a launch.
    DebugUITools.getPreferenceStore()
        .setValue("org.eclipse.debug.ui.save_dirty_editors_before_launch", "always");
  }

  @AfterEach
  void cleanUp() throws CoreException {
    Sessions.INSTANCE.stop();
    await("the run to end", () -> !Sessions.INSTANCE.state().running());
    Ui.page().closeAllEditors(false);
    project.delete(true, null);
    for (ILaunchConfiguration stored :
        DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()) {
      stored.delete();
    }
    pump();
    Platform.removeLogListener(log);
    assertEquals(List.of(), logged);
  }

  IFile file(String name, byte[] content) throws CoreException {
    IFile file = project.getFile(name);
    ModelFiles.create(file, content);
    return file;
  }

  IFile file(String text) throws CoreException {
    return file("model.rms", text.getBytes(StandardCharsets.UTF_8));
  }

  static Path path(IFile file) {
    return ModelFiles.pathOf(file).orElseThrow();
  }

  /** Opens a file as a double click would. */
  static RmsEditor open(IFile file) throws CoreException {
    RmsEditor editor = (RmsEditor) IDE.openEditor(Ui.page(), file);
    pump();
    return editor;
  }

  RmsEditor open(String text) throws CoreException {
    return open(file(text));
  }

  static String random(int machines, int jobs) throws IOException {
    StringBuilder text = new StringBuilder();
    ShopWriter.write(
        RandomShops.uniform(
            machines, jobs, 1, RandomShops.PROCESSING, new RandomShops.Range(1, 99)),
        text);
    return text.toString();
  }

  /** Selects a text and types over it, key by key. */
  static void type(RmsEditor editor, String old, String typed) {
    editor.selectAndReveal(editor.document().get().indexOf(old), old.length());
    for (char key : typed.toCharArray()) {
      Event event = new Event();
      event.character = key;
      editor.viewer().getTextWidget().notifyListeners(SWT.KeyDown, event);
    }
  }

  static void command(String id) throws Exception {
    PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
    pump();
  }

  static List<String> markers(IResource resource) {
    try {
      return Arrays.stream(resource.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO))
          .map(
              marker ->
                  marker.getAttribute(IMarker.LINE_NUMBER, 0)
                      + ": "
                      + marker.getAttribute(IMarker.MESSAGE, ""))
          .toList();
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  /** The controls of a kind under a parent, in order. */
  static <T> List<T> find(Control parent, Class<T> kind) {
    Stream<T> below =
        parent instanceof Composite composite
            ? Arrays.stream(composite.getChildren()).flatMap(child -> find(child, kind).stream())
            : Stream.empty();
    return Stream.concat(
            kind.isInstance(parent) ? Stream.of(kind.cast(parent)) : Stream.empty(), below)
        .toList();
  }

  static Shell shell() {
    return Ui.page().getWorkbenchWindow().getShell();
  }

  /** Also runs all that other threads have queued so far, however many events come before it. */
  static void pump() {
    AtomicBoolean isReached = new AtomicBoolean();
    Display.getCurrent().asyncExec(() -> isReached.set(true));
    while (!isReached.get()) {
      Display.getCurrent().readAndDispatch();
    }
    for (int count = 0; count < 1000 && Display.getCurrent().readAndDispatch(); count++) {
      Thread.onSpinWait();
    }
  }

  static void await(String what, BooleanSupplier condition) {
    long began = System.nanoTime();
    for (pump(); !condition.getAsBoolean(); pump()) {
      assertTrue(System.nanoTime() - began < PATIENCE_NANOS, "Waited in vain for " + what);
      LockSupport.parkNanos(5_000_000);
    }
    pump();
  }
}
