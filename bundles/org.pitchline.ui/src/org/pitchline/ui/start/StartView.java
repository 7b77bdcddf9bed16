package org.pitchline.ui.start;

import static org.eclipse.swt.events.SelectionListener.widgetSelectedAdapter;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.pitchline.ui.files.FileDialogs;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.files.RecentFiles;
import org.pitchline.ui.style.Icon;
import org.pitchline.ui.wizard.AxisTemplate;
import org.pitchline.ui.wizard.NewAxisWizard;

/** What a user sees with no file open: a new axis, the examples, and their own files. */
public final class StartView extends ViewPart {
  /** The view's id in {@code plugin.xml}. */
  public static final String ID = "org.pitchline.ui.start";

  private static final int TEXT_WIDTH = 640;

  private final IPartListener2 refresher =
      new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
          if (ID.equals(part.getId())) {
            listOwnFiles();
          }
        }
      };
  private ResourceManager resources;
  private ScrolledComposite scroller;
  private Composite ownFiles;

  @Override
  public void createPartControl(Composite parent) {
    resources = new LocalResourceManager(JFaceResources.getResources(), parent);
    scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    Composite sheet = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(24, 28).applyTo(sheet);
    Composite column = new Composite(sheet, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.TOP).grab(true, true).applyTo(column);
    GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(column);
    createBanner(column);
    createTemplates(section(column, "Size a new axis", AxisTemplate.values().length));
    Composite examples = section(column, "Try an example", 2);
    for (Example example : Example.all()) {
      row(examples, example.title(), example.summary(), () -> example.open(page()));
    }
    ownFiles = section(column, "Open your own", 2);
    scroller.setContent(sheet);
    listOwnFiles();
    page().addPartListener(refresher);
  }

  @Override
  public void setFocus() {
    scroller.setFocus();
  }

  @Override
  public void dispose() {
    page().removePartListener(refresher);
    super.dispose();
  }

  private void createBanner(Composite parent) {
    Composite banner = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 0).applyTo(banner);
    Label logo = new Label(banner, SWT.NONE);
    logo.setImage(Icon.LOGO.image());
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    label(banner, "Pitchline").setFont(boldFont(12));
    label(banner, "Describe an axis. See what carries it, how it is laid out, and what to order.");
  }

  private void createTemplates(Composite parent) {
    for (AxisTemplate template : AxisTemplate.values()) {
      Composite card = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(card);
      Button button = new Button(card, SWT.PUSH);
      button.setImage(template.icon().image());
      button.setToolTipText(template.description());
      button.addSelectionListener(
          widgetSelectedAdapter(event -> NewAxisWizard.open(getSite().getShell(), template)));
      GridDataFactory.swtDefaults().hint(136, 96).applyTo(button);
      GridDataFactory.swtDefaults()
          .align(SWT.CENTER, SWT.TOP)
          .applyTo(label(card, template.title()));
    }
  }

  private void listOwnFiles() {
    List.of(ownFiles.getChildren()).forEach(Control::dispose);
    row(
        ownFiles,
        "Open File…",
        "",
        () -> FileDialogs.open(getSite().getShell()).ifPresent(this::show));
    row(
        ownFiles,
        "Open Folder…",
        "",
        () -> FileDialogs.folder(getSite().getShell()).ifPresent(this::show));
    for (Path file : RecentFiles.list()) {
      String folder = FileDialogs.isTheUsers(file) ? file.getParent().toString() : "Example";
      row(ownFiles, file.getFileName().toString(), folder, () -> show(file));
    }
    scroller.setMinSize(scroller.getContent().computeSize(SWT.DEFAULT, SWT.DEFAULT));
    scroller.layout(true, true);
  }

  private Composite section(Composite parent, String title, int columns) {
    Label heading = label(parent, title);
    heading.setFont(boldFont(2));
    GridDataFactory.swtDefaults().indent(0, 16).applyTo(heading);
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(20, 7).applyTo(body);
    return body;
  }

  private static void row(Composite parent, String name, String remark, Runnable open) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + LegacyActionTools.escapeMnemonics(name) + "</a>");
    // Opening may rebuild this page, so let the link finish with its event first.
    link.addSelectionListener(widgetSelectedAdapter(event -> event.display.asyncExec(open)));
    GridDataFactory.swtDefaults().align(SWT.LEAD, SWT.TOP).applyTo(link);
    GridDataFactory.swtDefaults().hint(TEXT_WIDTH, SWT.DEFAULT).applyTo(label(parent, remark));
  }

  private static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    return label;
  }

  private Font boldFont(int pointsLarger) {
    FontDescriptor font = JFaceResources.getDialogFontDescriptor();
    return resources.create(font.setStyle(SWT.BOLD).increaseHeight(pointsLarger));
  }

  private void show(Path path) {
    FileOpener.show(page(), path);
  }

  private IWorkbenchPage page() {
    return getSite().getPage();
  }
}
