package org.pitchline.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPartSite;
import org.pitchline.core.result.SpecKind;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.ide.headroom.Goal;
import org.pitchline.dsl.ide.headroom.Headroom;
import org.pitchline.dsl.ide.headroom.HeadroomFinder;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.ui.style.MarkdownRenderer;
import org.pitchline.ui.views.AxisQuery;
import org.pitchline.ui.views.EditingContext;
import org.pitchline.ui.views.NoticeBar;

/** A line under the results: how much faster or heavier the axis can go, with links that do it. */
final class HeadroomBar implements AxisQuery.Listener<List<Headroom>> {
  private static final String WORKING = "Headroom: working it out…";

  private final AxisQuery<List<Headroom>> query;
  private final NoticeBar notice;
  private final Runnable changed;
  private final Composite bar;
  private final Link line;
  private List<Headroom> shown = List.of();

  /**
   * Adds the line to a parent with a one-column grid layout.
   *
   * @param changed runs whenever the {@link #explanation} may have changed
   */
  HeadroomBar(Composite parent, IWorkbenchPartSite site, NoticeBar notice, Runnable changed) {
    this.notice = notice;
    this.changed = changed;
    query = new AxisQuery<>(site, HeadroomBar::find, this);
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    line = new Link(bar, SWT.NONE);
    line.setText(WORKING);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(line);
    line.addListener(SWT.Selection, event -> apply(Integer.parseInt(event.text)));
    bar.addDisposeListener(event -> query.dispose());
  }

  private static List<Headroom> find(Analysis analysis, String axis, BooleanSupplier cancelled) {
    var finder = new HeadroomFinder(analysis, axis, cancelled);
    return Arrays.stream(Goal.values()).map(finder::find).toList();
  }

  /** An indexer or a mesh has no duty to optimise, and so no line. */
  void follow(EditingContext cursor) {
    boolean wanted =
        cursor
            .sizing()
            .filter(sizing -> sizing.kind() == SpecKind.LINEAR || sizing.kind() == SpecKind.ROTARY)
            .isPresent();
    if (wanted) {
      query.follow(cursor);
    } else {
      query.forget();
    }
    if (wanted != bar.getVisible()) {
      bar.setVisible(wanted);
      ((GridData) bar.getLayoutData()).exclude = !wanted;
      bar.requestLayout();
    }
  }

  void forget() {
    query.forget();
  }

  /** What limits the axis, in Markdown; empty while that is being worked out. */
  String explanation() {
    return sentences()
        .map(sentence -> "\n- " + MarkdownRenderer.escape(sentence))
        .collect(Collectors.joining());
  }

  /** Why a goal has no optimum is said only where none has one. */
  private Stream<String> sentences() {
    List<Headroom> found =
        shown.stream().filter(headroom -> headroom.change().isPresent()).toList();
    return (found.isEmpty() ? shown : found)
        .stream().flatMap(headroom -> headroom.explanation().stream()).distinct();
  }

  @Override
  public void outdated() {
    if (!shown.isEmpty()) {
      show(List.of(), WORKING);
    }
  }

  @Override
  public void answered(String axis, List<Headroom> answer) {
    var offers = new ArrayList<String>();
    for (int i = 0; i < answer.size(); i++) {
      String link = answer.get(i).edits().isEmpty() ? "" : "  <a href=\"" + i + "\">Apply</a>";
      answer.get(i).change().ifPresent(change -> offers.add(change + link));
    }
    show(
        answer,
        "Headroom: "
            + (offers.isEmpty()
                ? "none found. The pane on the right says why."
                : String.join("   or   ", offers)));
  }

  @Override
  public void refused(String reason) {
    notice.show(reason);
  }

  private void show(List<Headroom> answer, String text) {
    shown = answer;
    line.setText(text);
    line.setToolTipText(sentences().collect(Collectors.joining("\n")));
    line.requestLayout();
    changed.run();
  }

  private void apply(int index) {
    try {
      query.apply(shown.get(index).edits());
    } catch (Refusal refusal) {
      refused(refusal.getMessage());
    }
  }
}
