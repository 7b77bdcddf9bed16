package org.pitchline.export.bill;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.BoughtItem;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.RackRun;
import org.pitchline.model.layout.Verdict;

/**
 * The bill of materials of one or more machines.
 *
 * @param lines what to order, by category and then as first met
 * @param cuts the rack pieces that are cut
 * @param failingAxes the axes that fail a check, and whose parts should not be ordered yet
 */
public record Bill(List<BillLine> lines, List<Cut> cuts, List<String> failingAxes) {
  /** Returns the bill of some machines. An axis name that two of them use gets its machine's. */
  public static Bill of(List<Machine> machines) {
    Map<String, Long> uses =
        machines.stream()
            .flatMap(machine -> machine.getAxes().stream())
            .collect(Collectors.groupingBy(Axis::getName, Collectors.counting()));
    Map<String, Axis> axes = new LinkedHashMap<>();
    for (Machine machine : machines) {
      for (Axis axis : machine.getAxes()) {
        String name =
            uses.get(axis.getName()) > 1
                ? machine.getName() + "/" + axis.getName()
                : axis.getName();
        String unique = name;
        for (int copy = 2; axes.containsKey(unique); copy++) {
          unique = name + " (" + copy + ")";
        }
        axes.put(unique, axis);
      }
    }
    return of(axes);
  }

  /** Returns the bill of one axis. */
  public static Bill of(Axis axis) {
    return of(Map.of(axis.getName(), axis));
  }

  private static Bill of(Map<String, Axis> axes) {
    Map<LineMerger.Key, LineMerger> mergers = new LinkedHashMap<>();
    List<Cut> cuts = new ArrayList<>();
    List<String> failing = new ArrayList<>();
    axes.forEach(
        (name, axis) -> {
          for (BoughtItem item : axis.getItems()) {
            mergers
                .computeIfAbsent(LineMerger.Key.of(item), key -> new LineMerger(item))
                .add(item, name, axis.getVerdict());
          }
          cuts.addAll(cutsOf(name, axis));
          if (axis.getVerdict() == Verdict.FAIL) {
            failing.add(name);
          }
        });
    List<BillLine> lines = new ArrayList<>();
    mergers.values().stream()
        .sorted(Comparator.comparing(LineMerger::category))
        .forEachOrdered(merger -> lines.add(merger.toLine(lines.size() + 1)));
    return new Bill(List.copyOf(lines), List.copyOf(cuts), List.copyOf(failing));
  }

  /** Returns the total mass in kilograms. */
  public Total mass() {
    return Total.of(lines, BillLine::mass);
  }

  /** Returns the total price. */
  public Total price() {
    return Total.of(lines, BillLine::price);
  }

  /** Returns the totals as a sentence that admits their gaps. */
  public String summary() {
    return "Total mass " + mass().describe(" kg") + "; total price " + price().describe("") + ".";
  }

  private static List<Cut> cutsOf(String name, Axis axis) {
    if (!(axis.getMechanism() instanceof RackRun run)) {
      return List.of();
    }
    return run.getPieces().stream()
        .filter(Piece::isCut)
        .map(
            piece ->
                new Cut(
                    name,
                    piece.getNumber(),
                    axis.getDrives(),
                    piece.getOrderCode(),
                    piece.getSize(),
                    piece.getTeeth(),
                    piece.getStockSize() > 0
                        ? OptionalDouble.of(piece.getStockSize())
                        : OptionalDouble.empty()))
        .toList();
  }
}
