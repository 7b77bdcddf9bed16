package org.pitchline.core.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.pitchline.core.Sizer;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.LinearSpec;

/** Sizes variants of an axis, with every axis that shares the change or carries one that does. */
final class Variants {
  private final Sizer sizer;
  private final Set<String> changed;
  private final BooleanSupplier cancelled;
  private final Map<String, AxisSpec> axes = new LinkedHashMap<>();
  private final Map<String, Function<AxisSpec, Sizing>> onSameParts = new HashMap<>();

  /** A variant's spec with its sizing. */
  record Sized(AxisSpec spec, Sizing sizing) {}

  Variants(Sizer sizer, AxisFamily family, Set<String> changed, BooleanSupplier cancelled) {
    this.sizer = sizer;
    this.changed = changed;
    this.cancelled = cancelled;
    axes.put(family.axis().name(), family.axis());
    family.others().forEach(other -> axes.putIfAbsent(other.name(), other));
  }

  /** Returns the axes that are changed directly. */
  List<AxisSpec> changedAxes() {
    return axes.values().stream().filter(axis -> changed.contains(axis.name())).toList();
  }

  /** Sizes a variant on the parts that the axes have as they are written. The axis comes first. */
  List<Sized> onSameParts(UnaryOperator<AxisSpec> change) {
    return size(
        change,
        spec ->
            onSameParts
                .computeIfAbsent(spec.name(), name -> sizer.keepingParts(axes.get(name)))
                .apply(spec));
  }

  /** Sizes a variant as {@code check} would, so that {@code auto} chooses afresh. */
  List<Sized> asChecked(UnaryOperator<AxisSpec> change) {
    return size(change, sizer::size);
  }

  private List<Sized> size(UnaryOperator<AxisSpec> change, Function<AxisSpec, Sizing> how) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    var sized = new HashMap<String, Sized>();
    axes.keySet().forEach(name -> size(name, change, how, sized));
    var inOrder = new ArrayList<Sized>();
    axes.keySet().stream().filter(sized::containsKey).forEach(name -> inOrder.add(sized.get(name)));
    return inOrder;
  }

  /** An axis that the change does not reach is left out, so that its own faults do not count. */
  private void size(
      String name,
      UnaryOperator<AxisSpec> change,
      Function<AxisSpec, Sizing> how,
      Map<String, Sized> sized) {
    AxisSpec spec = axes.get(name);
    if (spec == null || sized.containsKey(name)) {
      return;
    }
    boolean reached = changed.contains(name);
    if (spec instanceof LinearSpec carrier && !carrier.load().carried().isEmpty()) {
      var carried = new ArrayList<Carried>();
      for (Carried before : carrier.load().carried()) {
        size(before.axis(), change, how, sized);
        Sized rider = sized.get(before.axis());
        carried.add(rider == null ? before : rider.sizing().asCarried());
      }
      reached |= !carried.equals(carrier.load().carried());
      spec = carrier.withLoad(carrier.load().carrying(carried));
    }
    if (reached) {
      AxisSpec variant = changed.contains(name) ? change.apply(spec) : spec;
      sized.put(name, new Sized(variant, how.apply(variant)));
    }
  }
}
