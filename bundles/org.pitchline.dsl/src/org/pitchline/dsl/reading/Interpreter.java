package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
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

  private final Map<Named, ReadDeclaration> readings = new HashMap<>();

  /** The length of the chain that each declaration ends; none until it is read. */
  private final Map<Named, Integer> depths = new HashMap<>();

  /** The declarations that wait to be read, each used by the one after it. */
  private final Deque<Named> waiting = new ArrayDeque<>();

  private Interpreter() {}

  public static ReadDeclaration read(Named declaration) {
    Interpreter file =
        SpecTree.of(declaration).resource().derived(Interpreter.class, Interpreter::new);
    if (!file.readings.containsKey(declaration)) {
      Traverser.forGraph(file::enter).depthFirstPostOrder(declaration).forEach(file::leave);
    }
    return file.readings.get(declaration);
  }

  /** Returns the declarations that must be read before this one. */
  private List<Named> enter(Named named) {
    readings.put(named, new ReadDeclaration(named));
    waiting.push(named);
    return uses(named)
        .map(Interpreter::target)
        .filter(used -> !readings.containsKey(used))
        .toList();
  }

  private void leave(Named named) {
    ReadDeclaration reading = readings.get(named);
    int depth = 1;
    for (EObject use : uses(named).toList()) {
      depth = Math.max(depth, 1 + depths.getOrDefault(target(use), 0));
      if (!depths.containsKey(target(use))) {
        String message = "This makes a cycle: " + cycle(target(use)) + ".";
        reading.report(Code.CYCLE.at(ReadDeclaration.nameIn(use), message));
      }
    }
    depths.put(waiting.pop(), depth);
    if (depth == Limits.DEPTH + 1) {
      String links = NameKind.of(named.eClass()).noun() + " declarations";
      reading.report(Code.CHAIN_TOO_LONG.at(FileScopes.nameOf(named), Limits.chainOf(links)));
    }
    try {
      reading.define(DeclarationReader.read(reading));
    } catch (RuntimeException fault) {
      reading.report(InternalFaults.report(FileScopes.nameOf(named), quote(reading.name()), fault));
    }
  }

  /** Returns the references to its own file by which a declaration can be part of a chain. */
  private static Stream<EObject> uses(Named named) {
    Stream<EObject> all =
        named instanceof Let
            ? Streams.stream(named.eAllContents()).filter(LetUse.class::isInstance)
            : named.eContents().stream()
                .filter(one -> one instanceof Carries || one instanceof Replaces);
    return all.filter(use -> !use.eCrossReferences().isEmpty())
        .filter(use -> target(use).eResource() == named.eResource());
  }

  private static Named target(EObject use) {
    return (Named) use.eCrossReferences().get(0);
  }

  private String cycle(Named start) {
    Deque<String> names = new ArrayDeque<>(List.of(start.getName()));
    waiting.stream()
        .takeWhile(member -> member != start)
        .limit(LONGEST_SHOWN_CYCLE)
        .forEach(
            member -> names.push(names.size() < LONGEST_SHOWN_CYCLE ? member.getName() : "..."));
    return start.getName() + " -> " + String.join(" -> ", names);
  }
}
