package org.pitchline.dsl.validation;

import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pitchline.dsl.axis.Axis;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.reading.Interpreter;

/** Each declaration has what it needs, and each value its dimension and its range. */
public class ValueChecks extends TopicChecks {
  @Check(CheckType.FAST)
  public void sharedDeclarationReads(Named named) {
    if (!(named instanceof Axis)) {
      reportProblems(named);
    }
  }

  @Check(CheckType.NORMAL)
  public void axisReads(Axis axis) {
    reportProblems(axis);
  }

  private void reportProblems(Named named) {
    if (named.getName() != null) {
      Interpreter.read(named).faults().forEach(this::report);
    }
  }
}
