package org.pitchline.dsl.validation;

import org.eclipse.xtext.validation.Check;
import org.pitchline.dsl.axis.AxisFile;
import org.pitchline.dsl.axis.Machine;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.syntax.SpecTree;

/** Each name is free and given once, and so is the machine's title. */
public class NameChecks extends TopicChecks {
  @Check
  public void nameIsFree(Named named) {
    if (named.getName() != null) {
      FileScopes.of(named).refusal(named).ifPresent(this::report);
    }
  }

  @Check
  public void oneTitle(AxisFile file) {
    SpecTree.of(file).declarations(Machine.class).stream()
        .filter(machine -> machine.getTitle() != null)
        .skip(1)
        .forEach(again -> report(Code.DUPLICATE_PROPERTY.at(again, "'machine' is given twice.")));
  }
}
