package org.rmsched.dsl.ui;

import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.SimpleLayout;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.osgi.framework.BundleContext;
import org.rmsched.dsl.ui.files.WorkspaceChecker;
import org.rmsched.dsl.ui.launch.KeptRuns;
import org.rmsched.dsl.ui.launch.Sessions;
import org.rmsched.dsl.ui.support.Ui;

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
    if (Ui.isProduct()) {
      configureXtextsLog();
    }
    WorkspaceChecker.INSTANCE.start();
  }

  /**
   * In a whole Eclipse, Xtext's own plug-ins do this. Without it, log4j complains at the first
   * parse.
   */
  private static void configureXtextsLog() {
    Logger.getRootLogger().setLevel(Level.ERROR);
    Logger.getRootLogger()
        .addAppender(new ConsoleAppender(new SimpleLayout(), ConsoleAppender.SYSTEM_ERR));
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    Sessions.INSTANCE.shutDown();
    KeptRuns.INSTANCE.close();
    WorkspaceChecker.INSTANCE.stop();
    super.stop(context);
  }
}
