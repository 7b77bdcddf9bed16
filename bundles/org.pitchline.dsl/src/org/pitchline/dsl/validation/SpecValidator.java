package org.pitchline.dsl.validation;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.scoping.Imports;
import org.pitchline.dsl.syntax.AxisResource;

/** Validates a file after those that it imports, since an error in them shows on its import. */
public class SpecValidator extends ResourceValidatorImpl {
  /** Returns what the issues say, in the order of the text. Axes that share a duty repeat some. */
  public static List<Diagnostic> diagnostics(List<Issue> issues) {
    return issues.stream()
        .map(issue -> ((IssueConverter.DetailedIssue) issue).details)
        .distinct()
        .sorted(Comparator.comparingInt(diagnostic -> diagnostic.region().offset()))
        .toList();
  }

  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    for (AxisResource imported : Imports.of((AxisResource) resource).files()) {
      ImportedFindings.of(
          imported, () -> diagnostics(super.validate(imported, CheckMode.FAST_ONLY, cancel)));
    }
    return super.validate(resource, mode, cancel);
  }
}
