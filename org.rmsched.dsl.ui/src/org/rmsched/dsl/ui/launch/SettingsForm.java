package org.rmsched.dsl.ui.launch;

import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.support.Form;
import org.rmsched.solver.Methods;
import org.rmsched.solver.run.Limits;

/** The fields of {@link Settings}. */
final class SettingsForm {
  private static final String ALL = "all methods: compare them in a table";

  private final Form form;
  private final Text file;
  private final Combo method;
  private final Text seconds;
  private final Spinner threads;
  private final Text seed;

  SettingsForm(Composite parent, Runnable changed) {
    form = new Form(parent, changed);
    file = form.file("&Model:", "*." + ModelFiles.EXTENSION);
    method =
        form.choice(
            "M&ethod:",
            Stream.concat(
                    Methods.ALL.stream().map(each -> each.name() + ": " + each.description()),
                    Stream.of(ALL))
                .toList());
    seconds = form.text("&Time limit:", "seconds, for each method");
    threads = form.number("T&hreads:", 0, Limits.MOST_THREADS, "0 for all cores");
    seed = form.text("&Seed:", "of the search's random choices");
  }

  Control control() {
    return form.control();
  }

  void show(Settings settings) {
    file.setText(settings.file());
    method.select(
        settings.compares()
            ? Methods.ALL.size()
            : Math.max(0, Methods.names().indexOf(settings.method())));
    seconds.setText(settings.seconds());
    threads.setSelection(settings.threads());
    seed.setText(settings.seed());
  }

  Settings settings() {
    int index = Math.max(0, method.getSelectionIndex());
    boolean compares = index == Methods.ALL.size();
    return new Settings(
        file.getText().strip(),
        compares,
        (compares ? Methods.DEFAULT : Methods.ALL.get(index)).name(),
        seconds.getText().strip(),
        threads.getSelection(),
        seed.getText().strip());
  }
}
