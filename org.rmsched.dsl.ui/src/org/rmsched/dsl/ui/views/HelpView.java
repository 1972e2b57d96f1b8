package org.rmsched.dsl.ui.views;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.rmsched.dsl.ui.support.Form;
import org.rmsched.dsl.ui.support.Ui;

/** The manual's pages, which the build packs into the plug-in. */
public final class HelpView extends ViewPart {
  private static final String FOLDER = "/docs/";
  private static final String FIRST = "workbench.md";
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ .*");

  private Optional<StyledText> text = Optional.empty();

  /** Handles the commands for help. */
  public static final class Opener extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      Ui.showView(Ui.HELP_VIEW);
      return null;
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    List<String> pages =
        Collections.list(Ui.bundle().findEntries(FOLDER, "*.md", false)).stream()
            .map(url -> url.getPath().substring(FOLDER.length()))
            .sorted()
            .toList();
    Form form = new Form(parent, () -> {});
    Combo choice =
        form.choice(
            "&Page:",
            pages.stream().map(page -> page.replace(".md", "").replace('-', ' ')).toList());
    StyledText page =
        new StyledText(form.control(), SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(1, 1).applyTo(page);
    page.setMargins(8, 4, 8, 4);
    text = Optional.of(page);
    choice.addListener(SWT.Selection, event -> show(page, pages.get(choice.getSelectionIndex())));
    choice.select(pages.indexOf(FIRST));
    show(page, FIRST);
  }

  private static void show(StyledText page, String name) {
    try (InputStream in = Ui.bundle().getEntry(FOLDER + name).openStream()) {
      page.setText(plain(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
      HEADING
          .matcher(page.getText())
          .results()
          .forEach(
              heading ->
                  page.setStyleRange(
                      new StyleRange(
                          heading.start(), heading.group().length(), null, null, SWT.BOLD)));
    } catch (IOException e) {
      Ui.log(e);
    }
  }

  /**
   * Without pictures, links and emphasis, with paragraphs unwrapped and each row of a table as an
   * item. Code stays as it is.
   */
  private static String plain(String markdown) {
    String[] parts = markdown.split("(?m)^```.*\\n");
    for (int prose = 0; prose < parts.length; prose += 2) {
      parts[prose] =
          parts[prose]
              .replaceAll("(?m)^!\\[.*\\n+|^\\|.*\\n\\| ---.*\\n", "")
              .replaceAll("\\[([^\\]]*)\\]\\([^)]*\\)", "$1")
              .replaceAll("\\*\\*|`", "")
              .replaceAll("(?m)^\\| (.*) \\|$", "- $1")
              .replace(" | ", ": ")
              .replaceAll("(?<=\\S)\\n *(?=[^\\s-])", " ");
    }
    return String.join("", parts);
  }

  @Override
  public void setFocus() {
    text.ifPresent(Control::setFocus);
  }
}
