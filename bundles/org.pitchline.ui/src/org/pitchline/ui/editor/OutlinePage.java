package org.pitchline.ui.editor;

import java.util.List;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.pitchline.dsl.ide.text.Positions;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.style.Icon;

/** The declarations of a specification; a click leads to the text. */
final class OutlinePage extends ContentOutlinePage {
  private final ITextEditor editor;
  private final LiveSpec spec;
  private final Runnable listener = this::update;

  OutlinePage(ITextEditor editor, LiveSpec spec) {
    this.editor = editor;
    this.spec = spec;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new Symbols());
    tree.setLabelProvider(new Labels());
    // Not a JFace listener: that also fires when the tree is renewed, and would move the caret.
    tree.getTree().addListener(SWT.Selection, event -> reveal());
    spec.addListener(listener);
    update();
  }

  @Override
  public void dispose() {
    spec.removeListener(listener);
    super.dispose();
  }

  private void update() {
    TreeViewer tree = getTreeViewer();
    List<String> open =
        List.of(tree.getExpandedElements()).stream()
            .map(each -> ((DocumentSymbol) each).getName())
            .toList();
    List<DocumentSymbol> symbols =
        spec.latest().map(last -> last.markup().outline()).orElse(List.of());
    tree.setInput(symbols);
    tree.setExpandedElements(
        symbols.stream().filter(each -> open.contains(each.getName())).toArray());
  }

  private void reveal() {
    if (getTreeViewer().getStructuredSelection().getFirstElement()
        instanceof DocumentSymbol symbol) {
      spec.latest()
          .map(last -> Positions.region(last.analysis().source(), symbol.getSelectionRange()))
          .ifPresent(name -> editor.selectAndReveal(name.offset(), name.length()));
    }
  }

  /** The tree's rows. */
  private static final class Symbols implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object symbols) {
      return ((List<?>) symbols).toArray();
    }

    @Override
    public Object[] getChildren(Object symbol) {
      return ((DocumentSymbol) symbol).getChildren().toArray();
    }

    @Override
    public Object getParent(Object symbol) {
      return null;
    }

    @Override
    public boolean hasChildren(Object symbol) {
      return !((DocumentSymbol) symbol).getChildren().isEmpty();
    }
  }

  /** A name, with its detail in grey. */
  private static final class Labels extends StyledCellLabelProvider {
    @Override
    public void update(ViewerCell cell) {
      DocumentSymbol symbol = (DocumentSymbol) cell.getElement();
      StyledString label =
          new StyledString(symbol.getName())
              .append("  " + symbol.getDetail(), StyledString.QUALIFIER_STYLER);
      Icon icon =
          switch (symbol.getKind()) {
            case Namespace -> Icon.SPEC;
            case File -> Icon.FILE;
            case Constant -> Icon.VALUE;
            case Function -> Icon.PLOTS;
            case Struct -> Icon.PART;
            case Class -> Icon.LAYOUT;
            default -> Icon.PROPERTY;
          };
      cell.setText(label.getString());
      cell.setStyleRanges(label.getStyleRanges());
      cell.setImage(icon.image());
    }
  }
}
