package org.pitchline.model.drawing.paper;

import java.util.Optional;

/** What a line or area stands for, and with that how it looks. */
public enum Style {
  PIECE(Layer.OUTLINE, Ink.EDGE, Ink.STEEL, 1, Dash.SOLID),
  OTHER_PIECE(Layer.OUTLINE, Ink.EDGE, Ink.OTHER_STEEL, 1, Dash.SOLID),
  CUT_PIECE(Layer.OUTLINE, Ink.CUT, Ink.CUT_STEEL, 1, Dash.SOLID),
  FAILING_PIECE(Layer.OUTLINE, Ink.BAD, Ink.BAD_WASH, 1, Dash.SOLID),
  OPENING(Layer.OUTLINE, Ink.EDGE, Ink.PAPER, 1, Dash.SOLID),
  HOLE(Layer.HOLES, Ink.EDGE, Ink.PAPER, 1, Dash.SOLID),
  COUNTERBORE(Layer.COUNTERBORES, Ink.EDGE, null, 1, Dash.SOLID),
  STEP(Layer.MARKS, Ink.EDGE, null, 1, Dash.SOLID),
  FROM_BELOW(Layer.MARKS, Ink.EDGE, Ink.STEEL, 1, Dash.SOLID),
  HIDDEN(Layer.MARKS, Ink.EDGE, null, 1, Dash.DASHED),
  PITCH_LINE(Layer.PITCH_LINE, Ink.FAINT, null, 1, Dash.CHAIN),
  PINION(Layer.PINION, Ink.ACCENT, null, 1, Dash.SOLID),
  PINION_STEEL(Layer.PINION, Ink.ACCENT, Ink.ACCENT_WASH, 1, Dash.SOLID),
  PINION_CLEAR(Layer.PINION, Ink.ACCENT, Ink.PAPER, 1, Dash.SOLID),
  PHANTOM(Layer.PINION, Ink.ACCENT, null, 1, Dash.DASHED),
  DIMENSION(Layer.DIMENSIONS, Ink.FAINT, null, 1, Dash.SOLID),
  ARROW(Layer.DIMENSIONS, Ink.FAINT, Ink.FAINT, 1, Dash.SOLID),
  JOINT(Layer.MARKS, Ink.TEXT, null, 1, Dash.SOLID),
  CUT_FACE(Layer.MARKS, Ink.CUT, null, 3, Dash.SOLID),
  FAILURE(Layer.MARKS, Ink.BAD, null, 1, Dash.SOLID),
  USABLE(Layer.MARKS, Ink.GOOD, null, 2, Dash.SOLID),
  CURVE(Layer.MARKS, Ink.ACCENT, null, 2, Dash.SOLID),
  RULE(Layer.MARKS, Ink.RULE, null, 1, Dash.SOLID);

  /** The pattern of a line. */
  public enum Dash {
    SOLID,
    DASHED,
    CHAIN
  }

  private final Layer layer;
  private final Ink line;
  private final Ink fill;
  private final int width;
  private final Dash dash;

  Style(Layer layer, Ink line, Ink fill, int width, Dash dash) {
    this.layer = layer;
    this.line = line;
    this.fill = fill;
    this.width = width;
    this.dash = dash;
  }

  public Layer layer() {
    return layer;
  }

  /** Returns the colour of the line. */
  public Ink line() {
    return line;
  }

  /** Returns the colour inside a closed line, unless that is left clear. */
  public Optional<Ink> fill() {
    return Optional.ofNullable(fill);
  }

  /** Returns the width of the line in pixels. */
  public int width() {
    return width;
  }

  public Dash dash() {
    return dash;
  }
}
