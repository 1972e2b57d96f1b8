package org.rmsched.dsl.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;

/** Passes on what each model's text is now, from whoever has read it to whoever cares. */
public final class ModelTexts {
  public static final ModelTexts INSTANCE = new ModelTexts();

  private final List<BiConsumer<Path, String>> listeners = new CopyOnWriteArrayList<>();

  private ModelTexts() {}

  /** The listener is called on any thread, for as long as the plug-in runs. */
  public void listen(BiConsumer<Path, String> listener) {
    listeners.add(listener);
  }

  public void seen(Path file, String text) {
    listeners.forEach(listener -> listener.accept(file, text));
  }
}
