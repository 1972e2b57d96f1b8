package org.rmsched.dsl.ui.launch;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.support.Ui;

/** The tab with a launch's model, method and limits. */
final class SettingsTab extends AbstractLaunchConfigurationTab {
  private Optional<SettingsForm> form = Optional.empty();

  @Override
  public void createControl(Composite parent) {
    SettingsForm created = new SettingsForm(parent, this::updateLaunchConfigurationDialog);
    form = Optional.of(created);
    setControl(created.control());
  }

  @Override
  public String getName() {
    return "Solve";
  }

  @Override
  public Image getImage() {
    return Ui.image("solve");
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    ModelFiles.modelOf(Ui.page().getActiveEditor())
        .map(file -> Settings.of(file, false))
        .orElse(Settings.defaults("", false))
        .write(configuration);
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    try {
      form.orElseThrow().show(Settings.read(configuration));
    } catch (CoreException e) {
      setErrorMessage(e.getMessage());
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    form.ifPresent(fields -> fields.settings().write(configuration));
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    Optional<String> objection = form.flatMap(fields -> fields.settings().objection());
    setErrorMessage(objection.orElse(null));
    return objection.isEmpty();
  }
}
