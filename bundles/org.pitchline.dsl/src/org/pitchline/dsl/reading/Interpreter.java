package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import com.google.common.collect.Streams;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.dsl.axis.Carries;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.axis.LetUse;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.axis.Replaces;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.InternalFaults;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.vocabulary.NameKind;

/**
 * Reads each declaration of a file once, after those that it uses. Lets, carried axes and replaced
 * meshes can form long chains and cycles, so they are followed without recursion.
 */
public final class Interpreter {
  private static final int LONGEST_SHOWN_CYCLE = 20;

  private record Visit(ReadDeclaration reading, List<EObject> uses, Iterator<EObject> pending) {}

  private final Map<Named, ReadDeclaration> readings = new HashMap<>();

  /** The length of the chain that each declaration ends; none while it is being read. */
  private final Map<Named, Integer> depths = new HashMap<>();

  private Interpreter() {}

  public static ReadDeclaration read(Named declaration) {
    Interpreter interpreter =
        SpecTree.of(declaration).resource().derived(Interpreter.class, Interpreter::new);
    if (!interpreter.readings.containsKey(declaration)) {
      interpreter.follow(declaration);
    }
    return interpreter.readings.get(declaration);
  }

  private void follow(Named start) {
    Deque<Visit> path = new ArrayDeque<>(List.of(enter(start)));
    while (!path.isEmpty()) {
      Visit visit = path.getLast();
      if (!visit.pending().hasNext()) {
        leave(path.removeLast());
        continue;
      }
      EObject use = visit.pending().next();
      if (!readings.containsKey(target(use))) {
        path.addLast(enter(target(use)));
      } else if (!depths.containsKey(target(use))) {
        String message = "This makes a cycle: " + cycle(path, target(use)) + ".";
        visit.reading().problems().report(ReadDeclaration.nameIn(use), Code.CYCLE, message);
      }
    }
  }

  private Visit enter(Named declaration) {
    ReadDeclaration reading = new ReadDeclaration(declaration);
    readings.put(declaration, reading);
    Stream<EObject> all =
        declaration instanceof Let
            ? Streams.stream(declaration.eAllContents()).filter(LetUse.class::isInstance)
            : declaration.eContents().stream()
                .filter(one -> one instanceof Carries || one instanceof Replaces);
    List<EObject> uses =
        all.filter(
                use ->
                    !use.eCrossReferences().isEmpty()
                        && target(use).eResource() == declaration.eResource())
            .toList();
    return new Visit(reading, uses, uses.iterator());
  }

  private void leave(Visit visit) {
    ReadDeclaration reading = visit.reading();
    Named declaration = reading.declaration();
    int depth =
        1
            + visit.uses().stream()
                .mapToInt(use -> depths.getOrDefault(target(use), 0))
                .max()
                .orElse(0);
    depths.put(declaration, depth);
    if (depth == Limits.DEPTH + 1) {
      String chain =
          Limits.DEPTH + " " + NameKind.of(declaration.eClass()).noun() + " declarations";
      reading
          .problems()
          .report(
              reading.nameRegion(),
              Code.CHAIN_TOO_LONG,
              "This ends a chain of more than " + chain + ", which is the limit.");
    }
    try {
      DeclarationReader.read(reading).ifPresent(reading::define);
    } catch (RuntimeException fault) {
      reading
          .problems()
          .report(InternalFaults.report(reading.nameRegion(), quote(reading.name()), fault));
    }
  }

  private static Named target(EObject use) {
    return (Named) use.eCrossReferences().get(0);
  }

  private static String cycle(Deque<Visit> path, Named start) {
    Deque<String> names = new ArrayDeque<>(List.of(start.getName()));
    Iterator<Visit> back = path.descendingIterator();
    Named member = back.next().reading().declaration();
    for (;
        member != start && names.size() < LONGEST_SHOWN_CYCLE;
        member = back.next().reading().declaration()) {
      names.addFirst(member.getName());
    }
    return start.getName()
        + (member == start ? " -> " : " -> ... -> ")
        + String.join(" -> ", names);
  }
}
