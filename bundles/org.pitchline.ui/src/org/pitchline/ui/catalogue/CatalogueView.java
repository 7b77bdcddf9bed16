package org.pitchline.ui.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.dsl.ide.hover.Descriptions;
import org.pitchline.ui.live.DocumentEdits;
import org.pitchline.ui.live.SpecQuery;
import org.pitchline.ui.live.WorkbenchLanguage;
import org.pitchline.ui.views.DetailsPane;
import org.pitchline.ui.views.EditingContext;
import org.pitchline.ui.views.FollowingView;
import org.pitchline.ui.views.NoticeBar;
import org.pitchline.ui.views.RowTable;

/** The vendors' parts, to search and to put into the axis at the caret. */
public final class CatalogueView extends FollowingView {
  /** The view's id in {@code plugin.xml}. */
  public static final String ID = "org.pitchline.ui.catalogue";

  private static final int BUTTON_WIDTH = 150;
  private static final List<PartKind> KINDS = List.of(PartKind.values());

  private Text search;
  private Combo kinds;
  private Button insert;
  private RowTable<Part> table;
  private DetailsPane details;
  private NoticeBar notice;
  private Optional<String> axis = Optional.empty();
  private Catalog catalog = WorkbenchLanguage.catalog();

  @Override
  protected Control createContent(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    createSearchBar(body);
    SashForm sash = new SashForm(body, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(sash);
    table = new RowTable<>(sash, Part.class, SWT.SINGLE | SWT.VIRTUAL);
    table.add("Part", 42, SWT.LEAD, part -> part.name().toString());
    table.add("Ratio", 12, SWT.TRAIL, part -> first(part, Rating.RATIO));
    table.add(
        "Continuous", 24, SWT.TRAIL, part -> first(part, Rating.RATED_FORCE, Rating.RATED_TORQUE));
    table.add("Peak", 22, SWT.TRAIL, part -> first(part, Rating.PEAK_FORCE, Rating.PEAK_TORQUE));
    table.viewer().addSelectionChangedListener(event -> describe());
    table.viewer().addOpenListener(event -> insert());
    details = new DetailsPane(sash);
    table.shareWidthOf(sash);
    notice = new NoticeBar(body);
    search();
    return body;
  }

  @Override
  public void setFocus() {
    search.setFocus();
  }

  @Override
  protected void show(EditingContext cursor) {
    cursor.spec().latest().ifPresent(snapshot -> setCatalog(snapshot.analysis().catalog()));
    setAxis(cursor.axis());
  }

  @Override
  protected void showNothing() {
    setCatalog(WorkbenchLanguage.catalog());
    setAxis(Optional.empty());
  }

  /** A file with tables of its own has more parts. The list stays put while they do not change. */
  private void setCatalog(Catalog parts) {
    if (parts != catalog) {
      catalog = parts;
      search();
    }
  }

  private void createSearchBar(Composite parent) {
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 5).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    search = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Model, vendor, order code or a word such as helical");
    search.addModifyListener(event -> search());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    kinds = new Combo(bar, SWT.READ_ONLY);
    kinds.add("All parts");
    KINDS.stream().map(CatalogueView::plural).forEach(kinds::add);
    kinds.select(0);
    kinds.addListener(SWT.Selection, event -> search());
    insert = new Button(bar, SWT.PUSH);
    insert.setText("Use");
    GridDataFactory.swtDefaults().hint(BUTTON_WIDTH, SWT.DEFAULT).applyTo(insert);
    insert.addListener(SWT.Selection, event -> insert());
  }

  private void search() {
    Stream<Part> found =
        search.getText().isBlank()
            ? KINDS.stream().flatMap(kind -> catalog.parts(kind).stream())
            : catalog.search(search.getText().strip()).stream();
    int kind = kinds.getSelectionIndex() - 1;
    List<Part> parts = found.filter(part -> kind < 0 || part.kind() == KINDS.get(kind)).toList();
    table.show(parts);
    describe();
  }

  private void describe() {
    int count = table.viewer().getTable().getItemCount();
    String hint =
        count == 0
            ? "No part matches."
            : "Select a part to see its ratings. Double-click it to use it in the axis at the caret.";
    details.show(table.selected().map(Descriptions::of).orElse(hint));
    insert.setEnabled(axis.isPresent() && table.selected().isPresent());
    notice.hide();
  }

  private void setAxis(Optional<String> name) {
    if (!name.equals(axis)) {
      axis = name;
      insert.setText(name.map(each -> "Use in " + each).orElse("Use"));

      describe();
    }
  }

  private void insert() {
    Optional<Part> part = table.selected();
    Optional<EditingContext> cursor = cursor();
    if (part.isEmpty() || cursor.isEmpty()) {
      return;
    }
    EditingContext target = cursor.get();
    int caret = target.selection().getOffset();
    SpecQuery.ask(
        target.spec(),
        analysis -> {
          int offset =
              target
                  .axis()
                  .flatMap(analysis::axis)
                  .map(named -> named.nameRegion().offset())
                  .orElse(caret);
          return WorkbenchLanguage.services().insertPart(analysis, offset, part.get());
        },
        edits -> {
          DocumentEdits.requireWritable(target.editor());
          DocumentEdits.applyAndShow(target.editor(), edits);
        },
        notice::show);
  }

  /** The first of some ratings that a part has. */
  private static String first(Part part, Rating... ratings) {
    return Arrays.stream(ratings)
        .filter(part.ratings()::has)
        .map(rating -> rating.unit().show(part.rating(rating).orElseThrow()).toString())
        .findFirst()
        .orElse("");
  }

  private static String plural(PartKind kind) {
    return switch (kind) {
      case RACK -> "Racks";
      case PINION -> "Pinions";
      case RING -> "Rings";
      case RING_UNIT -> "Ring units";
      case INDEX_UNIT -> "Index units";
      case GEARBOX -> "Gearboxes";
      case MOTOR -> "Motors";
    };
  }
}
