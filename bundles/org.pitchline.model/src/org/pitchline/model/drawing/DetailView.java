package org.pitchline.model.drawing;

import java.util.Optional;
import java.util.function.Consumer;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Margins;
import org.pitchline.model.drawing.paper.Pen;

/**
 * A panel beside the overall view.
 *
 * @param title what it shows
 * @param extent the millimetres that it enlarges; empty for a chart
 * @param margins the room that its notes need
 * @param notes draws its dimensions, or the chart
 */
public record DetailView(
    String title, Optional<Box> extent, Margins margins, Consumer<Pen> notes) {}
