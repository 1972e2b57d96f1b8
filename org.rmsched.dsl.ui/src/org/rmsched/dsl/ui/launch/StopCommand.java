package org.rmsched.dsl.ui.launch;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/** Stops the run under way, and is enabled only while there is one. */
public final class StopCommand extends AbstractHandler {
  public static final String ID = "org.rmsched.stop";

  private final Consumer<RunState> listener = this::follow;

  public StopCommand() {
    setBaseEnabled(false);
    Sessions.INSTANCE.listen(listener);
  }

  private void follow(RunState state) {
    if (state.running() != isEnabled()) {
      setBaseEnabled(state.running());
      // Toolbars look at their handlers again only when asked.
      Optional.ofNullable(PlatformUI.getWorkbench().getService(IEvaluationService.class))
          .ifPresent(service -> service.requestEvaluation(ID));
    }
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
