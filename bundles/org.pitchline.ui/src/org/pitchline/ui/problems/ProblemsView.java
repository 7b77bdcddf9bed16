package org.pitchline.ui.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.actions.ActionFactory;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.ui.live.DocumentEdits;
import org.pitchline.ui.live.SpecSnapshot;
import org.pitchline.ui.style.Actions;
import org.pitchline.ui.style.ProseText;
import org.pitchline.ui.style.ThemeColor;
import org.pitchline.ui.views.EditingContext;
import org.pitchline.ui.views.FollowingView;

/**
 * The file's problems as whole sentences, each with a link to its place and to its fixes. The IDE's
 * Problems view lists them too, but cuts a message off at the edge of its column.
 */
public final class ProblemsView extends FollowingView {
  /** The view's id in {@code plugin.xml}. */
  public static final String ID = "org.pitchline.ui.problems";

  private final StringBuilder words = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private StyledText text;
  private SpecSnapshot shown;

  @Override
  protected Control createContent(Composite parent) {
    text = ProseText.create(parent);
    text.setLineSpacing(2);
    text.setWrapIndent(18);
    text.addListener(SWT.MouseUp, event -> clicked(new Point(event.x, event.y), event.button));
    text.addListener(SWT.KeyDown, event -> pressed(event.character));
    ThemeColor.onChange(text, this::write);
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(ActionFactory.COPY.getId(), Actions.of("Copy", text::copy));
    return text;
  }

  @Override
  protected void show(EditingContext cursor) {
    SpecSnapshot latest = cursor.spec().latest().orElse(null);
    if (latest == null) {
      forget("Sizing…");
    } else if (latest != shown) {
      shown = latest;
      write();
    }
  }

  @Override
  protected void showNothing() {
    forget("Open a specification to see its problems.");
  }

  private void forget(String reason) {
    shown = null;
    text.setText("");
    showReason(reason);
  }

  private void write() {
    if (shown == null) {
      return;
    }
    List<Diagnostic> problems = shown.worstProblems();
    for (int i = 0; i < problems.size(); i++) {
      write(
          problems.get(i),
          i < SpecSnapshot.MOST_WITH_FIXES ? shown.fixes(problems.get(i)) : List.of());
    }
    int scrolled = text.getTopPixel();
    text.setText(words.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    text.setTopPixel(scrolled);
    words.setLength(0);
    styles.clear();
    if (problems.isEmpty()) {
      showReason("No problems.");
    } else {
      showContent();
    }
  }

  private void write(Diagnostic problem, List<Fix> fixes) {
    words.append(words.isEmpty() ? "" : "\n");
    StyleRange kind =
        switch (problem.severity()) {
          case ERROR -> styled("Error", ThemeColor.FAIL);
          case WARNING -> styled("Warning", ThemeColor.UNKNOWN);
          case INFO -> styled("Note", ThemeColor.FAINT);
        };
    kind.fontStyle = SWT.BOLD;
    words.append(' ');
    link("line " + problem.line(), () -> reveal(problem));
    words.append(": ").append(problem.message());
    for (Fix fix : fixes) {
      words.append("  ");
      link(fix.title(), () -> apply(fix));
    }
  }

  private void link(String label, Runnable action) {
    StyleRange style = styled(label, ThemeColor.ACCENT);
    style.underline = true;
    style.underlineStyle = SWT.UNDERLINE_LINK;
    style.data = action;
  }

  private StyleRange styled(String label, ThemeColor hue) {
    StyleRange style = new StyleRange(words.length(), label.length(), hue.color(), null);
    words.append(label);
    styles.add(style);
    return style;
  }

  private void clicked(Point point, int button) {
    if (button == 1 && text.getSelectionCount() == 0) {
      follow(text.getOffsetAtPoint(point));
    }
  }

  private void pressed(char key) {
    if (key == SWT.CR) {
      follow(text.getCaretOffset());
    }
  }

  private void follow(int offset) {
    StyleRange style =
        offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
    if (style != null && style.data instanceof Runnable action) {
      action.run();
    }
  }

  private void reveal(Diagnostic problem) {
    current()
        .ifPresent(
            cursor -> {
              getSite().getPage().activate(cursor.editor());
              cursor.editor().selectAndReveal(problem.region().offset(), problem.region().length());
            });
  }

  private void apply(Fix fix) {
    Optional<EditingContext> cursor = current();
    try {
      if (cursor.isPresent()) {
        DocumentEdits.requireWritable(cursor.get().editor());
        getSite().getPage().activate(cursor.get().editor());
        DocumentEdits.applyAndShow(cursor.get().editor(), fix.edits());
      }
    } catch (Refusal refusal) {
      showReason(refusal.getMessage());
    }
  }

  /** The cursor, unless its text has changed since these problems were found. */
  private Optional<EditingContext> current() {
    return cursor().filter(now -> now.spec().document().get().equals(shown.text()));
  }
}
