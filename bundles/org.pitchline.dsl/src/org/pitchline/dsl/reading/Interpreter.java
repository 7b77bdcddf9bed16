package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.dsl.axis.Carries;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.axis.LetUse;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.axis.Replaces;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.InternalFaults;
import org.pitchline.dsl.scoping.FileScopes;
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
        visit.reading().report(Code.CYCLE.at(ReadDeclaration.nameIn(use), message));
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
    Named named = reading.declaration;
    IntStream used = visit.uses().stream().mapToInt(use -> depths.getOrDefault(target(use), 0));
    depths.put(named, 1 + used.max().orElse(0));
    if (depths.get(named) == Limits.DEPTH + 1) {
      String links = NameKind.of(named.eClass()).noun() + " declarations";
      reading.report(Code.CHAIN_TOO_LONG.at(FileScopes.nameOf(named), Limits.chainOf(links)));
    }
    try {
      reading.define(DeclarationReader.read(reading));
    } catch (RuntimeException fault) {
      reading.report(InternalFaults.report(FileScopes.nameOf(named), quote(reading.name()), fault));
    }
  }

  private static Named target(EObject use) {
    return (Named) use.eCrossReferences().get(0);
  }

  private static String cycle(Deque<Visit> path, Named start) {
    List<String> back =
        Streams.stream(path.descendingIterator())
            .takeWhile(visit -> visit.reading().declaration != start)
            .limit(LONGEST_SHOWN_CYCLE)
            .map(visit -> visit.reading().name())
            .collect(Collectors.toList());
    if (back.size() == LONGEST_SHOWN_CYCLE) {
      back.set(LONGEST_SHOWN_CYCLE - 1, "...");
    }
    back.add(start.getName());
    return String.join(" -> ", Lists.reverse(back)) + " -> " + start.getName();
  }
}
