package org.pitchline.dsl.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.source.Region;

/** The syntax errors of a file, and the text that they spoil. Kept on the root of its tree. */
final class SyntaxErrors extends AdapterImpl {
  private static final int MOST_IN_A_DECLARATION = 20;
  private static final int MOST_IN_A_FILE = 20_000;

  private static final Set<Code> OF_FORM =
      Set.of(Code.SYNTAX, Code.DECIMAL_COMMA, Code.NESTING_TOO_DEEP, Code.OUT_OF_MEMORY);

  final List<Rejection> all = new ArrayList<>();

  /** The offsets of the declarations that have an error. */
  final BitSet damaged = new BitSet();

  /** The offsets of the clauses in whose blocks a statement was skipped. */
  final BitSet incomplete = new BitSet();

  /** The text in which any further error would only echo one that has been reported. */
  final BitSet explained = new BitSet();

  private final boolean wellFormed;
  private final Consumer<Rejection> listener;
  private int declaration;
  private int firstOfDeclaration;
  private int reported;

  SyntaxErrors(boolean wellFormed, Consumer<Rejection> listener) {
    this.listener = listener;
    this.wellFormed = wellFormed;
  }

  void startDeclaration(Lexeme first) {
    declaration = first.offset();
    reported = 0;
    firstOfDeclaration = all.size();
  }

  /** Reports an error of the declaration that was started last. */
  void inDeclaration(Rejection error) {
    damaged.set(declaration);
    if (reported++ < MOST_IN_A_DECLARATION) {
      between(error);
    }
  }

  /** Reports an error that leaves every declaration whole. */
  void between(Rejection error) {
    all.add(error);
    listener.accept(error);
  }

  /** Reports no further error of this declaration, since each would rest on a guess. */
  void mute() {
    reported = MOST_IN_A_DECLARATION;
  }

  void explain(Region region) {
    explained.set(region.offset(), region.end());
  }

  /** Explains a declaration whose braces are wrong: its statements may be in the wrong block. */
  void explainDeclaration(int end) {
    explained.set(declaration, end);
    all.subList(firstOfDeclaration, all.size())
        .removeIf(error -> !OF_FORM.contains(error.code()) && error.code() != Code.WRONG_PART);
  }

  /** Returns whether the file is so wrong that reading on would help nobody. */
  boolean isHopeless() {
    return all.size() >= MOST_IN_A_FILE;
  }

  /** Stray signs may hide in the text that is skipped after any error, such as an unknown unit. */
  List<Rejection> ofForm() {
    return all.stream().filter(error -> !wellFormed || OF_FORM.contains(error.code())).toList();
  }
}
