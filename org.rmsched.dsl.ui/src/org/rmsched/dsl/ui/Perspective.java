package org.rmsched.dsl.ui;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.dsl.ui.views.ComparisonView;
import org.rmsched.dsl.ui.views.ScheduleView;
import org.rmsched.dsl.ui.wizard.ImportWizard;
import org.rmsched.dsl.ui.wizard.NewModelWizard;

/** Files and outline to the left, the model above, its schedule below. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.rmsched.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.44f, editors);
    results.addView(ScheduleView.ID);
    results.addView(IPageLayout.ID_PROBLEM_VIEW);
    results.addPlaceholder(Ui.DIFFERENCE_VIEW);
    layout
        .createFolder("files", IPageLayout.LEFT, 0.19f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout side = layout.createFolder("side", IPageLayout.RIGHT, 0.5f, editors);
    side.addView(Ui.RUNS_VIEW);
    side.addView(IPageLayout.ID_OUTLINE);
    side.addPlaceholder(Ui.HELP_VIEW);
    side.addPlaceholder(ComparisonView.ID);
    layout.addNewWizardShortcut(ImportWizard.ID);
    layout.addNewWizardShortcut(NewModelWizard.ID);
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    Stream.of(
            ScheduleView.ID,
            Ui.RUNS_VIEW,
            ComparisonView.ID,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROJECT_EXPLORER)
        .forEach(layout::addShowViewShortcut);
  }
}
