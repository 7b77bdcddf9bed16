package org.pitchline.dsl.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.source.SourceText;

/** The syntax errors of a file, with the declarations and the text that they spoil. */
final class Faults {
  private static final int MOST_IN_A_DECLARATION = 10;
  private static final int MOST_IN_A_FILE = 20_000;

  private final SourceText source;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final BitSet brokenDeclarations = new BitSet();
  private final BitSet explained = new BitSet();
  private int declaration = -1;
  private int reported;

  Faults(SourceText source) {
    this.source = source;
  }

  void startDeclaration() {
    declaration++;
    reported = 0;
  }

  /** Reports a fault of the declaration that was started last. */
  void inDeclaration(Rejection fault) {
    brokenDeclarations.set(declaration);
    if (reported++ < MOST_IN_A_DECLARATION) {
      between(fault);
    }
  }

  /** Reports a fault that leaves every declaration whole. */
  void between(Rejection fault) {
    diagnostics.add(fault.in(source));
  }

  /** Marks text in which any further error would only echo one that has been reported. */
  void explain(int start, int end) {
    explained.set(start, end);
  }

  /** Returns whether the file is so wrong that reading on would help nobody. */
  boolean isHopeless() {
    return diagnostics.size() >= MOST_IN_A_FILE;
  }

  boolean isBroken(int declarationIndex) {
    return brokenDeclarations.get(declarationIndex);
  }

  boolean isExplained(int offset) {
    return explained.get(offset);
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
