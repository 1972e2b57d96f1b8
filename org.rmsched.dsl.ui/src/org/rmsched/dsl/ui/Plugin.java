package org.rmsched.dsl.ui;

import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.osgi.framework.BundleContext;
import org.rmsched.dsl.ui.files.WorkspaceChecker;
import org.rmsched.dsl.ui.launch.KeptRuns;
import org.rmsched.dsl.ui.launch.Sessions;

/** The plug-in. When it stops, so does any solver process. */
public final class Plugin extends AbstractUIPlugin {

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    // The About dialog reads it through about.mappings.
    org.osgi.framework.Version version = context.getBundle().getVersion();
    System.setProperty(
        "rmsched.version",
        version.getMajor() + "." + version.getMinor() + "." + version.getMicro());
    WorkspaceChecker.INSTANCE.start();
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    Sessions.INSTANCE.shutDown();
    KeptRuns.INSTANCE.close();
    WorkspaceChecker.INSTANCE.stop();
    super.stop(context);
  }
}
