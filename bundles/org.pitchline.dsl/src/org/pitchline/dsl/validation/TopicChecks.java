package org.pitchline.dsl.validation;

import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.diagnostic.InternalFaults;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.SpecTree;

/** A few checks on one topic, which report diagnostics with their exact places and fixes. */
abstract class TopicChecks extends AbstractDeclarativeValidator {
  @Override
  public void register(EValidatorRegistrar registrar) {
    // AxisValidator is registered for all of them.
  }

  void report(Rejection rejection) {
    report(rejection.in(SpecTree.of(getCurrentObject()).source()));
  }

  /** Reports a diagnostic, unless it only echoes a syntax error. */
  void report(Diagnostic diagnostic) {
    if (!SpecTree.of(getCurrentObject()).isExplained(diagnostic.region().offset())) {
      getChain().add(new IssueConverter.Reported(diagnostic, getCurrentObject()));
    }
  }

  /** Xtext would pass over some exceptions in silence, and the check would seem to have passed. */
  @Override
  protected void handleExceptionDuringValidation(Throwable fault) {
    if (fault instanceof Error error) {
      throw error;
    }
    report(InternalFaults.report(Region.of(getCurrentObject()), "this declaration", fault));
  }
}
