package org.pitchline.dsl.validation;

import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.validation.IDiagnosticConverter;
import org.eclipse.xtext.validation.Issue;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.syntax.AxisResource;

/** Makes Xtext's issues, which keep their fixes as types where Xtext has only strings. */
public class IssueConverter implements IDiagnosticConverter {
  /** An issue with all that the language knows of it. */
  static final class DetailedIssue extends Issue.IssueImpl {
    final Diagnostic details;

    DetailedIssue(Diagnostic details) {
      this.details = details;
      setSeverity(
          switch (details.severity()) {
            case ERROR -> Severity.ERROR;
            case WARNING -> Severity.WARNING;
            case INFO -> Severity.INFO;
          });
      setCode(details.code());
      setMessage(details.message());
      setOffset(details.region().offset());
      setLength(details.region().length());
      setLineNumber(details.line());
      setColumn(details.column());
      setLineNumberEnd(details.source().line(details.region().end()));
      setColumnEnd(details.source().column(details.region().end()));
    }
  }

  /** What a check has reported, on its way through EMF's validation. */
  static final class Reported extends BasicDiagnostic {
    private final Diagnostic details;

    Reported(Diagnostic details, EObject element) {
      super(
          switch (details.severity()) {
            case ERROR -> ERROR;
            case WARNING -> WARNING;
            case INFO -> INFO;
          },
          details.code(),
          0,
          details.message(),
          new Object[] {element});
      this.details = details;
    }
  }

  @Override
  public void convertResourceDiagnostic(
      Resource.Diagnostic error, Severity severity, IAcceptor<Issue> issues) {
    issues.accept(new DetailedIssue(((AxisResource.PlacedError) error).details()));
  }

  @Override
  public void convertValidatorDiagnostic(
      org.eclipse.emf.common.util.Diagnostic found, IAcceptor<Issue> issues) {
    if (found instanceof Reported reported) {
      issues.accept(new DetailedIssue(reported.details));
    } else if (found.getException() != null) {
      // Xtext has caught what a check threw, so that check's findings are missing. Only an Error
      // gets out of its validator.
      throw new AssertionError(found.getException());
    }
  }
}
