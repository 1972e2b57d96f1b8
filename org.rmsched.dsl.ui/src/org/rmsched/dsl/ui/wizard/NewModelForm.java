package org.rmsched.dsl.ui.wizard;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.generate.RandomShops;
import org.rmsched.api.input.BadInput;
import org.rmsched.dsl.format.ShopWriter;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.support.Form;
import org.rmsched.model.shop.Shop;

/** The New wizard's fields: where the model goes, and what it starts from. */
public final class NewModelForm {
  /** Makes the file, off the UI thread. */
  interface Content {
    void create(IFile file) throws CoreException, IOException, BadInput;
  }

  private static final int EXAMPLE = 0;
  private static final int RANDOM = 1;

  private final Form form;
  private final Text folder;
  private final Text name;
  private final Combo source;
  private final Combo example;
  private final Spinner machines;
  private final Spinner jobs;
  private final Spinner longestSetup;
  private final Spinner seed;
  private final Text benchmark;

  NewModelForm(Composite parent, String firstFolder, Runnable changed) {
    form = new Form(parent, changed);
    folder = form.wideText("F&older:");
    name = form.wideText("File &name:");
    source =
        form.choice(
            "&Start from:",
            List.of("an example", "random times", "a benchmark file (Vallada-Ruiz or Rabadi)"));
    Group group = new Group(form.control(), SWT.NONE);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(group);
    StackLayout stack = new StackLayout();
    group.setLayout(stack);
    List<Form> forms = Stream.generate(() -> new Form(group, changed)).limit(3).toList();
    example = forms.get(0).choice("&Example:", Examples.models());
    machines = forms.get(1).number("&Machines:", 1, 100, "");
    jobs = forms.get(1).number("&Jobs:", 1, 500, "each takes from 1 to 99");
    longestSetup = forms.get(1).number("&Longest setup:", 1, 10_000, "");
    seed = forms.get(1).number("See&d:", 1, 1_000_000, "another seed gives other times");
    benchmark = forms.get(2).file("F&ile:", "*.txt;*.dat");
    source.addListener(
        SWT.Modify,
        event -> {
          stack.topControl = forms.get(Math.max(0, source.getSelectionIndex())).control();
          group.layout();
        });
    folder.setText(firstFolder);
    name.setText(
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> "model" + (number == 1 ? "" : number) + ".rms")
            .filter(
                candidate ->
                    ResourcesPlugin.getWorkspace()
                            .getRoot()
                            .findMember(firstFolder + "/" + candidate)
                        == null)
            .findFirst()
            .orElseThrow());
    source.select(EXAMPLE);
    stack.topControl = forms.get(EXAMPLE).control();
    example.select(0);
    machines.setSelection(3);
    jobs.setSelection(12);
    longestSetup.setSelection(RandomShops.SETUP.high());
  }

  public Control control() {
    return form.control();
  }

  private String path() {
    String file = name.getText().strip();
    return "/" + folder.getText().strip() + "/" + (file.endsWith(".rms") ? file : file + ".rms");
  }

  IFile file() {
    return ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(path()));
  }

  Optional<String> objection() {
    if (folder.getText().isBlank() || name.getText().isBlank()) {
      return Optional.of("Give the model a folder and a name.");
    }
    IStatus valid = ResourcesPlugin.getWorkspace().validatePath(path(), IResource.FILE);
    if (!valid.isOK()) {
      return Optional.of(valid.getMessage());
    }
    if (file().exists()) {
      return Optional.of("There is a file of this name already.");
    }
    return source.getSelectionIndex() > RANDOM && !new File(benchmark.getText().strip()).isFile()
        ? Optional.of("Choose the benchmark file.")
        : Optional.empty();
  }

  Content content() {
    if (source.getSelectionIndex() == EXAMPLE) {
      String chosen = example.getText();
      return file -> Examples.copy(chosen, file);
    }
    if (source.getSelectionIndex() == RANDOM) {
      int[] values =
          Stream.of(machines, jobs, seed, longestSetup).mapToInt(Spinner::getSelection).toArray();
      return file ->
          write(
              file,
              RandomShops.uniform(
                  values[0],
                  values[1],
                  values[2],
                  RandomShops.PROCESSING,
                  new RandomShops.Range(1, values[3])));
    }
    Path chosen = Path.of(benchmark.getText().strip());
    return file -> write(file, Engine.load(chosen).validShop());
  }

  private static void write(IFile file, Shop shop) throws CoreException, IOException {
    StringBuilder text = new StringBuilder();
    ShopWriter.write(shop, text);
    ModelFiles.create(file, text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
