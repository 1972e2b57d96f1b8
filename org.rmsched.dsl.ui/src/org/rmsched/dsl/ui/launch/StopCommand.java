package org.rmsched.dsl.ui.launch;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Stops the run under way, and is enabled only while there is one. */
public final class StopCommand extends AbstractHandler {
  public static final String ID = "org.rmsched.stop";

  private final Consumer<RunState> listener = state -> setBaseEnabled(state.running());

  public StopCommand() {
    Sessions.INSTANCE.listen(listener);
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Sessions.INSTANCE.stop();
    return null;
  }

  @Override
  public void dispose() {
    Sessions.INSTANCE.forget(listener);
  }
}
