package org.pitchline.dsl.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.syntax.Token;

/**
 * Orders a file's declarations of one kind so that each follows those that it uses, and reports
 * cycles and chains that are too long. It does not recurse, so no chain overflows the stack.
 *
 * @param <T> what the names stand for
 */
public final class DependencyOrder<T> {
  private static final int LONGEST_SHOWN_CYCLE = 20;

  private final Namespace<T> names;
  private final Function<Declared<T>, List<Token>> uses;
  private final Deque<Visit<T>> path = new ArrayDeque<>();
  private final Set<Declared<T>> onPath = new HashSet<>();
  private final Map<Declared<T>, Integer> depths = new HashMap<>();
  private final List<Declared<T>> order = new ArrayList<>();

  private DependencyOrder(Namespace<T> names, Function<Declared<T>, List<Token>> uses) {
    this.names = names;
    this.uses = uses;
  }

  /** Returns the file's own declarations, each after those whose names it {@code uses}. */
  public static <T> List<Declared<T>> of(
      Namespace<T> names, Function<Declared<T>, List<Token>> uses) {
    DependencyOrder<T> search = new DependencyOrder<>(names, uses);
    for (Declared<T> declared : names.own()) {
      search.enter(declared);
      while (!search.path.isEmpty()) {
        search.step();
      }
    }
    return search.order;
  }

  private void enter(Declared<T> declared) {
    if (!depths.containsKey(declared)) {
      List<Token> used = uses.apply(declared);
      path.addLast(new Visit<>(declared, used, used.iterator()));
      onPath.add(declared);
    }
  }

  private void step() {
    Visit<T> visit = path.getLast();
    if (!visit.pending().hasNext()) {
      leave(path.removeLast());
      return;
    }
    Token use = visit.pending().next();
    Optional<Declared<T>> target =
        names.find(use.text()).filter(used -> used.scope() == visit.declared().scope());
    if (target.filter(onPath::contains).isPresent()) {
      reportCycle(target.get(), use);
    } else {
      target.ifPresent(this::enter);
    }
  }

  private void leave(Visit<T> visit) {
    Declared<T> declared = visit.declared();
    int depth = 1;
    for (Token use : visit.uses()) {
      depth = Math.max(depth, 1 + names.find(use.text()).map(depths::get).orElse(0));
    }
    if (depth == Limits.DEPTH + 1) {
      String chain =
          "a chain of more than " + Limits.DEPTH + " " + names.kind().noun() + " declarations";
      declared
          .problems()
          .report(
              declared.nameRegion(),
              Code.CHAIN_TOO_LONG,
              "This ends " + chain + ", which is the limit.");
    }
    onPath.remove(declared);
    depths.put(declared, depth);
    order.add(declared);
  }

  private void reportCycle(Declared<T> start, Token use) {
    Deque<String> cycle = new ArrayDeque<>(List.of(start.name()));
    Iterator<Visit<T>> back = path.descendingIterator();
    Declared<T> member = back.next().declared();
    for (; member != start && cycle.size() < LONGEST_SHOWN_CYCLE; member = back.next().declared()) {
      cycle.addFirst(member.name());
    }
    String shown =
        start.name() + (member == start ? " -> " : " -> ... -> ") + String.join(" -> ", cycle);
    path.getLast()
        .declared()
        .problems()
        .report(use.region(), Code.CYCLE, "This makes a cycle: " + shown + ".");
  }

  private record Visit<T>(Declared<T> declared, List<Token> uses, Iterator<Token> pending) {}
}
