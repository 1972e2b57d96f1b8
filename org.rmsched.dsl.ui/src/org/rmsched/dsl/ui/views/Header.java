package org.rmsched.dsl.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.rmsched.api.board.Board;
import org.rmsched.api.engine.Engine;
import org.rmsched.dsl.ui.launch.RunState;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.model.text.Words;
import org.rmsched.report.Figures;
import org.rmsched.report.PlanChanges;
import org.rmsched.solver.run.Result;

/** The figures above the chart, and a line for what the user should know. */
final class Header extends Composite {
  private static final int MOST_LINKS = 12;
  private static final int MOST_NOTES = 3;

  private final CLabel status;
  private final Map<String, Label> figures = new LinkedHashMap<>();
  private final CLabel sign;
  private final Label message;

  private final Link links;

  /** The listener hears of a click on a job that a message names. */
  Header(Composite parent, IntConsumer open) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).spacing(0, 0).applyTo(this);
    Composite line = new Composite(this, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(line);
    RowLayoutFactory.fillDefaults().center(true).spacing(22).applyTo(line);
    status = new CLabel(line, SWT.NONE);
    status.setFont(JFaceResources.getBannerFont());
    Stream.of("headline", "value", "bound", "gap", "time", "source")
        .forEach(key -> figures.put(key, new Label(line, SWT.NONE)));
    figures.get("headline").setFont(JFaceResources.getBannerFont());
    sign = new CLabel(this, SWT.NONE);
    GridDataFactory.swtDefaults().applyTo(sign);
    message = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(message);
    links = new Link(this, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(links);
    links.addListener(SWT.Selection, event -> open.accept(Integer.parseInt(event.text)));
  }

  private static String status(Result result) {
    if (result.schedule().filter(schedule -> !schedule.breaches().isEmpty()).isPresent()) {
      return "breaks " + Words.count(result.schedule().get().breaches().size(), "rule");
    }
    return result.notes().contains(Engine.STOPPED) ? "stopped" : result.status().toString();
  }

  /** The jobs that the notes on a run without a schedule name. */
  private static String linksOf(Result result) {
    String notes = result.schedule().isPresent() ? "" : String.join("\n", result.notes());
    List<String> names = result.problem().labels().jobs();
    return IntStream.range(0, names.size())
        .filter(
            job ->
                notes.contains(names.get(job))
                    && Pattern.compile(
                            "(?<![\\p{L}\\p{N}])"
                                + Pattern.quote(names.get(job))
                                + "(?![\\p{L}\\p{N}])")
                        .matcher(notes)
                        .find())
        .limit(MOST_LINKS)
        .mapToObj(
            job ->
                "<a href=\""
                    + job
                    + "\">"
                    + LegacyActionTools.escapeMnemonics(names.get(job)).replace('<', '‹')
                    + "</a>")
        .collect(Collectors.joining(", "));
  }

  void show(RunState state) {
    Optional<Result> result = state.result();
    String word =
        state.running()
            ? "solving"
            : result
                .map(Header::status)
                .orElse(state.trouble().isEmpty() ? "no run" : "not solved");
    status.setText(
        Character.toUpperCase(word.charAt(0)) + word.substring(1) + (state.running() ? "…" : ""));
    status.setImage(
        Ui.image(state.running() ? "solve" : word.equals("optimal") ? "optimal" : "schedule"));
    status.setToolTipText(
        result.filter(known -> !word.startsWith("breaks")).map(Figures::meaning).orElse(""));
    showFigures(state);
    showMessage(state, word.startsWith("breaks"));
    String named = result.map(Header::linksOf).orElse("");
    links.setText("Go to " + named);
    reveal(links, !named.isEmpty());
    getParent().layout(true, true);
  }

  private void showFigures(RunState state) {
    Optional<Result> result = state.result();
    Optional<String> headline =
        result.flatMap(
            known -> known.schedule().flatMap(plan -> Figures.headline(known.problem(), plan)));
    set("headline", headline);
    figures.get("value").setFont(headline.isPresent() ? getFont() : JFaceResources.getBannerFont());
    set("value", result.filter(known -> known.schedule().isPresent()).map(Figures::weightedGoals));
    set(
        "bound",
        result
            .filter(known -> known.lowerBound().isPresent())
            .map(known -> "lower bound " + Figures.bound(known)));
    set("gap", result.flatMap(Figures::gap));
    set(
        "time",
        result
            .filter(known -> !known.method().equals(Board.BY_HAND))
            .map(known -> Figures.seconds(known.seconds()) + " s"));
    set(
        "source",
        Optional.of(
            state.fileName()
                + result
                    .map(
                        known ->
                            (known.method().equals(Board.BY_HAND) ? ", " : ", method ")
                                + known.method())
                    .orElse("")));
  }

  private void showMessage(RunState state, boolean breaksRules) {
    Optional<Result> result = state.result();
    String text =
        Stream.concat(
                Stream.of(
                    state.trouble(),
                    result
                        .filter(known -> !state.running())
                        .flatMap(PlanChanges::of)
                        .map(changes -> "Against the plan before: " + changes.summary() + ".")
                        .orElse(""),
                    state.stale()
                        ? "The model has changed since this run. Solve it again to bring the schedule up to date."
                        : ""),
                result.stream().flatMap(known -> known.notes().stream().limit(MOST_NOTES)))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("\n"));
    message.setText(LegacyActionTools.escapeMnemonics(text));
    sign.setImage(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImage(
                !state.trouble().isEmpty() || breaksRules
                    ? ISharedImages.IMG_OBJS_ERROR_TSK
                    : state.stale() || state.board().isEmpty()
                        ? ISharedImages.IMG_OBJS_WARN_TSK
                        : ISharedImages.IMG_OBJS_INFO_TSK));
    reveal(sign, !text.isEmpty());
    reveal(message, !text.isEmpty());
  }

  private static void reveal(Control part, boolean isShown) {
    part.setVisible(isShown);
    ((GridData) part.getLayoutData()).exclude = !isShown;
  }

  private void set(String key, Optional<String> text) {
    figures.get(key).setText(LegacyActionTools.escapeMnemonics(text.orElse("")));
  }
}
