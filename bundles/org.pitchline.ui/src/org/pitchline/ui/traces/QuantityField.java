package org.pitchline.ui.traces;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.files.trace.MappingText;

/** A field for a number with its unit, which may be left empty. */
final class QuantityField {
  private static final int WIDTH = 90;

  private final Text text;
  private final String subject;
  private final List<Dimension> dimensions;
  private final String example;

  /**
   * Adds the field to a parent with a grid layout.
   *
   * @param subject what it holds, as a sentence would start
   */
  QuantityField(
      Composite parent,
      String subject,
      List<Dimension> dimensions,
      String example,
      Runnable changed) {
    this.subject = subject;
    this.dimensions = dimensions;
    this.example = example;
    text = new Text(parent, SWT.BORDER);
    text.setToolTipText(subject + ", such as " + example);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(text);
    text.addModifyListener(event -> changed.run());
    text.addListener(SWT.FocusIn, event -> text.selectAll());
  }

  Optional<Quantity> value() throws Refusal {
    if (text.getText().isBlank()) {
      return Optional.empty();
    }
    return Optional.of(
        MappingText.parseQuantity(text.getText())
            .filter(value -> dimensions.contains(value.dimension()))
            .orElseThrow(() -> refusal("must be written like " + example)));
  }

  /** The value, which must pass a test. */
  Optional<Quantity> value(DoublePredicate allowed, String rule) throws Refusal {
    Optional<Quantity> value = value();
    if (value.isPresent() && !allowed.test(value.get().value())) {
      throw refusal(rule);
    }
    return value;
  }

  void set(Quantity value) {
    text.setText(MappingText.quantity(value));
  }

  Refusal refusal(String rule) {
    return new Refusal(subject + " " + rule + ".");
  }
}
