package org.pitchline.dsl.scoping;

import static org.pitchline.dsl.diagnostic.Quoting.didYouMean;
import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.pitchline.core.quantity.UnitSpellings;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.vocabulary.NameKind;

/** Words a failed link. The data of the message are the names that may have been meant. */
public class UnknownNames extends LinkingDiagnosticMessageProvider {
  private static final String NOT_IMPORTED =
      " Only an axis of this file counts: an import brings none.";

  /** Returns the refused import that may declare an unknown name, unless that looks misspelt. */
  public static Optional<String> excuse(EObject use, NameKind kind, String name) {
    return Imports.of(SpecTree.of(use).resource())
        .firstFailure()
        .filter(path -> kind != NameKind.AXIS && FileScopes.of(use).nearest(kind, name).isEmpty());
  }

  @Override
  public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext link) {
    EObject use = link.getContext();
    NameKind kind = NameKind.of(link.getReference().getEReferenceType());
    String name = link.getLinkText();
    // A part may have been meant to be the catalogue's, which the reader of parts knows.
    if (kind == NameKind.PART
        || name == null
        || name.isEmpty()
        || SpecTree.of(use).isExplained(Region.of(use).offset())) {
      return null;
    }
    List<String> meant = FileScopes.of(use).nearest(kind, name);
    Optional<String> unit = UnitSpellings.symbolFor(name);
    if (kind == NameKind.LET && meant.isEmpty() && unit.isPresent()) {
      return message(Code.UNKNOWN_UNIT, quote(name) + " is not a unit.", List.of(unit.get()), "");
    }
    if (excuse(use, kind, name).isPresent()) {
      return null;
    }
    String hint =
        Arrays.stream(NameKind.values())
            .filter(other -> FileScopes.of(use).visible(other).containsKey(name))
            .map(other -> " The name is that of the " + other.noun() + ".")
            .findFirst()
            .orElse(kind == NameKind.AXIS ? NOT_IMPORTED : "");
    String fault = "There is no " + kind.noun() + " called " + quote(name) + ".";
    return message(Code.UNKNOWN_NAME, fault, meant, hint);
  }

  private static DiagnosticMessage message(
      Code code, String text, List<String> meant, String hint) {
    return new DiagnosticMessage(
        text + didYouMean(meant, hint), Severity.ERROR, code.id(), meant.toArray(String[]::new));
  }
}
