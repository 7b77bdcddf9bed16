package org.pitchline.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.pitchline.ui.style.Icon;

/** The specifications and traces in a folder. Sub-folders are read only when they are opened. */
public final class FilesView extends ViewPart {
  /** The view's id in {@code plugin.xml}. */
  public static final String ID = "org.pitchline.ui.files";

  private final IPartListener2 refresher =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
          tree.refresh();
        }
      };
  private TreeViewer tree;
  private Optional<Path> restored = Optional.empty();

  /** Shows the view on a folder. */
  public static void show(IWorkbenchPage page, Path folder) {
    try {
      if (page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE) instanceof FilesView view) {
        view.setFolder(folder);
      }
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /** The folder that a page's view is showing, if it is open. */
  public static Optional<Path> shownFolder(IWorkbenchPage page) {
    return page.findView(ID) instanceof FilesView view && view.tree != null
        ? Optional.ofNullable((Path) view.tree.getInput())
        : Optional.empty();
  }

  @Override
  public void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    restored = Optional.ofNullable(memento).map(saved -> saved.getString("folder")).map(Path::of);
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString("folder", tree.getInput().toString());
  }

  @Override
  public void createPartControl(Composite parent) {
    tree = new TreeViewer(parent, SWT.SINGLE);
    tree.setContentProvider(new Entries());
    tree.setLabelProvider(LabelProvider.createTextImageProvider(FilesView::name, FilesView::icon));
    tree.addOpenListener(event -> open((Path) tree.getStructuredSelection().getFirstElement()));
    setFolder(restored.orElseGet(FileDialogs::workingFolder));
    getSite().getPage().addPartListener(refresher);
  }

  @Override
  public void setFocus() {
    tree.getControl().setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(refresher);
    super.dispose();
  }

  private void setFolder(Path folder) {
    tree.setInput(folder);
    setContentDescription(folder.getFileName() == null ? folder.toString() : name(folder));
    setTitleToolTip(folder.toString());
  }

  private void open(Path entry) {
    if (entry != null && Files.isDirectory(entry)) {
      tree.setExpandedState(entry, !tree.getExpandedState(entry));
    } else if (entry != null) {
      FileOpener.show(getSite().getPage(), entry);
    }
  }

  private static String name(Object entry) {
    return ((Path) entry).getFileName().toString();
  }

  private static Image icon(Object entry) {
    Path path = (Path) entry;
    if (Files.isDirectory(path)) {
      return Icon.FOLDER.image();
    }
    return (Folders.isSpec(path) ? Icon.SPEC : Icon.FILE).image();
  }

  /** The tree's rows, straight from the disk. */
  private static final class Entries implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object folder) {
      return getChildren(folder);
    }

    @Override
    public Object[] getChildren(Object folder) {
      return Folders.entries((Path) folder).toArray();
    }

    @Override
    public Object getParent(Object entry) {
      return ((Path) entry).getParent();
    }

    @Override
    public boolean hasChildren(Object entry) {
      return Files.isDirectory((Path) entry);
    }
  }
}
