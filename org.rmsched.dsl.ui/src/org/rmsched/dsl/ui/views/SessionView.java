package org.rmsched.dsl.ui.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.rmsched.dsl.ui.launch.RunState;
import org.rmsched.dsl.ui.launch.Sessions;

/** A view of the latest session. */
abstract class SessionView extends ViewPart {
  private Optional<Control> focus = Optional.empty();

  /**
   * Has a listener follow the session for as long as a control lives, and makes that control the
   * view's focus.
   */
  final void follow(Control control, Consumer<RunState> listener) {
    focus = Optional.of(control);
    Sessions.INSTANCE.listen(listener);
    control.addListener(SWT.Dispose, event -> Sessions.INSTANCE.forget(listener));
  }

  @Override
  public final void setFocus() {
    focus.ifPresent(Control::setFocus);
  }
}
