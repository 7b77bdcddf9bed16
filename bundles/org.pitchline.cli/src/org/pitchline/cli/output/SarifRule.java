package org.pitchline.cli.output;

import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.ResultKind;
import org.pitchline.dsl.diagnostic.Code;

/** What a code host shows about a diagnostic's code, apart from any one message. */
record SarifRule(String id, String meaning, String manualPage) {
  private static final String REQUIRED = "require_";
  private static final String CODES = "diagnostics.md";

  static SarifRule of(String id) {
    for (FindingCode code : FindingCode.values()) {
      if (code.id().equals(id)) {
        return new SarifRule(id, code.meaning(), CODES);
      }
    }
    for (Code code : Code.values()) {
      if (code.id().equals(id)) {
        return new SarifRule(id, code.meaning(), CODES);
      }
    }
    return id.startsWith(REQUIRED)
        ? ofCheck(id, id.substring(REQUIRED.length()), "what `require` asks", "language.md")
        : ofCheck(id, id, "its limit", "methods.md");
  }

  private static SarifRule ofCheck(String id, String result, String limit, String manualPage) {
    String label = ResultKind.byId(result).map(ResultKind::label).orElse("A result");
    return new SarifRule(
        id, label + " does not meet " + limit + ", or cannot be checked against it.", manualPage);
  }

  String title() {
    return id.replace('_', ' ');
  }

  String help() {
    return meaning + " See docs/" + manualPage + " in Pitchline's manual.";
  }
}
