package org.pitchline.ui.wizard;

import static org.eclipse.swt.events.SelectionListener.widgetSelectedAdapter;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pitchline.ui.files.FileDialogs;
import org.pitchline.ui.files.Folders;

/** The wizard's only page: the kind of axis, its main figures, and where to keep the file. */
final class NewAxisPage extends WizardPage {
  private static final int LABEL_WIDTH = 200;

  private final Map<Question, Text> answers = new LinkedHashMap<>();
  private final Path startFolder;
  private AxisTemplate template;
  private Composite figures;
  private Text name;
  private Text folder;

  NewAxisPage(AxisTemplate template, Path startFolder) {
    super("axis");
    this.template = template;
    this.startFolder = startFolder;
  }

  @Override
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, 16).applyTo(body);
    createKinds(group(body, AxisTemplate.values().length));
    figures = group(body, 3);
    createLocation(group(body, 3));
    setControl(body);
    ask();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    Text first = answers.values().iterator().next();
    first.setFocus();
    first.selectAll();
  }

  Path file() {
    String typed = name.getText().strip();
    String fileName = Folders.isSpec(Path.of(typed)) ? typed : typed + ".axis";
    return Path.of(folder.getText().strip()).resolve(fileName);
  }

  String specification() {
    String fileName = file().getFileName().toString();
    return template.write(fileName.substring(0, fileName.lastIndexOf('.')), this::answer);
  }

  private void createKinds(Composite parent) {
    for (AxisTemplate kind : AxisTemplate.values()) {
      Button button = new Button(parent, SWT.RADIO);
      button.setText(kind.title());
      button.setSelection(kind == template);
      button.addSelectionListener(
          widgetSelectedAdapter(
              event -> {
                if (button.getSelection() && kind != template) {
                  template = kind;
                  ask();
                }
              }));
    }
  }

  private void createLocation(Composite parent) {
    name = field(parent, "File name", freeName());
    new Label(parent, SWT.NONE).setText(".axis");
    folder = field(parent, "Folder", startFolder.toString());
    Button browse = new Button(parent, SWT.PUSH);
    browse.setText("&Browse…");
    browse.addSelectionListener(
        widgetSelectedAdapter(
            event ->
                FileDialogs.folder(getShell()).map(Path::toString).ifPresent(folder::setText)));
  }

  private void ask() {
    setTitle(template.title() + " axis");
    setDescription(template.description() + "\nYou can change every figure afterwards.");
    setImageDescriptor(template.icon().descriptor());
    List.of(figures.getChildren()).forEach(Control::dispose);
    answers.clear();
    for (Question question : template.questions()) {
      Text text = field(figures, question.label(), question.suggestion());
      GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(text);
      answers.put(question, text);
      new Label(figures, SWT.NONE).setText(question.unit());
    }
    figures.getParent().layout(true, true);
    if (getShell().isVisible()) {
      Point size = getShell().getSize();
      getShell().setSize(size.x, Math.max(size.y, getShell().computeSize(size.x, SWT.DEFAULT).y));
    }
    validate();
  }

  private Text field(Composite parent, String label, String value) {
    Label caption = new Label(parent, SWT.NONE);
    caption.setText(label);
    GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(caption);
    Text text = new Text(parent, SWT.BORDER);
    text.setText(value);
    GridDataFactory.fillDefaults().grab(true, false).hint(260, SWT.DEFAULT).applyTo(text);
    text.addModifyListener(event -> validate());
    // So that what is typed after Tab replaces the suggestion. A click then places the caret.
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    return text;
  }

  private void validate() {
    Optional<String> objection =
        answers.keySet().stream()
            .flatMap(question -> question.objection(answer(question)).stream())
            .findFirst()
            .or(this::objectionToFile);
    setErrorMessage(objection.orElse(null));
    setPageComplete(objection.isEmpty());
  }

  private Optional<String> objectionToFile() {
    try {
      if (name.getText().isBlank()) {
        return Optional.of("Give the file a name.");
      }
      if (!file().isAbsolute()) {
        return Optional.of("Choose a folder for the file.");
      }
      return Files.exists(file())
          ? Optional.of(file().getFileName() + " exists in that folder. Choose another name.")
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.of("No file can have that name: " + e.getReason() + ".");
    }
  }

  /** An answer, with the full-width digits of a Chinese or Japanese keyboard made plain. */
  private String answer(Question question) {
    return Normalizer.normalize(answers.get(question).getText(), Normalizer.Form.NFKC).strip();
  }

  private String freeName() {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> number == 1 ? "my-machine" : "my-machine-" + number)
        .filter(candidate -> !Files.exists(startFolder.resolve(candidate + ".axis")))
        .findFirst()
        .orElseThrow();
  }

  private static Composite group(Composite parent, int columns) {
    Composite group = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 6).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
    return group;
  }
}
