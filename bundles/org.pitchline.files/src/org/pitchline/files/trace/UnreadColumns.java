package org.pitchline.files.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.files.table.ColumnHeading;

/**
 * Says which columns that look like a load or a motion are not read, since one that is passed over
 * in silence could turn a failure into a pass.
 *
 * @param remarks on what the spec has passed over on purpose, by naming other columns
 */
record UnreadColumns(List<String> warnings, List<String> remarks) {
  private static final List<Dimension> LOADS =
      List.of(Dimension.FORCE, Dimension.TORQUE, Dimension.MASS, Dimension.INERTIA);

  static UnreadColumns of(ColumnChoice choice, TraceMapping mapping) {
    List<String> warnings = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    List<ColumnHeading> motion = new ArrayList<>();
    boolean namesLoad =
        mapping.columns().keySet().stream().anyMatch(each -> each.signal() == TraceSignal.LOAD);
    for (ColumnName name : choice.unread()) {
      if (looksLikeLoad(name)) {
        (namesLoad ? remarks : warnings).add(load(name.heading(), choice.rotary()));
      } else if (name.signal().filter(TraceSignal::isMotion).isPresent()) {
        motion.add(name.heading());
      }
    }
    List<ColumnHeading> read =
        choice.columns().values().stream()
            .filter(column -> column.signal().isMotion())
            .map(TraceColumn::heading)
            .toList();
    if (!motion.isEmpty()) {
      (mapping.namesMotion() ? remarks : warnings)
          .add(
              (motion.size() == 1
                      ? "The column " + list(motion) + " is"
                      : "The columns " + list(motion) + " are")
                  + " not read. The motion is taken from "
                  + list(read)
                  + (mapping.namesMotion()
                      ? "."
                      : "; to choose, name its columns in the trace's block."));
    }
    if (!mapping.namesMotion() && ColumnName.of(read.get(0)).atMotor()) {
      warnings.add(
          "The column "
              + read.get(0).quoted()
              + " is read as the motion of the load. If a gear lies between, give it a scale in the trace's block.");
    }
    return new UnreadColumns(warnings, remarks);
  }

  private static boolean looksLikeLoad(ColumnName name) {
    boolean motion = name.signal().filter(TraceSignal::isMotion).isPresent();
    boolean loadUnit =
        name.heading().unitValue().filter(one -> LOADS.contains(one.dimension())).isPresent();
    boolean loadName =
        name.soundsLikeLoad() || name.signal().filter(each -> each != TraceSignal.TIME).isPresent();
    return loadUnit || loadName && !motion;
  }

  private static String load(ColumnHeading heading, boolean rotary) {
    Dimension dimension = heading.unitValue().map(one -> one.dimension()).orElse(Dimension.NONE);
    String start = "The column " + heading.quoted() + " is not read. If it is ";
    if (dimension.equals(Dimension.MASS) || dimension.equals(Dimension.INERTIA)) {
      return start
          + "a payload, name it "
          + name(rotary ? TraceSignal.INERTIA : TraceSignal.MASS, rotary)
          + ".";
    }
    if (rotary && dimension.equals(Dimension.FORCE)) {
      return start + "a load on the bearing, name it RadialForce or AxialForce.";
    }
    return start
        + "an outside load, name it "
        + name(TraceSignal.LOAD, rotary)
        + " or "
        + name(TraceSignal.FRICTION, rotary)
        + ", or give it as '"
        + (rotary ? MappedSignal.TORQUE : MappedSignal.FORCE).keyword()
        + "' in the trace's block.";
  }

  private static String name(TraceSignal signal, boolean rotary) {
    return signal.form(rotary).orElseThrow().name();
  }

  private static String list(List<ColumnHeading> headings) {
    return headings.stream().map(ColumnHeading::quoted).collect(Collectors.joining(", "));
  }
}
