package org.pitchline.dsl.validation;

import org.eclipse.xtext.validation.Check;
import org.pitchline.dsl.axis.Import;
import org.pitchline.dsl.axis.PartTable;
import org.pitchline.dsl.reading.FileCatalog;

/** Each of the user's tables of parts can be read, and doubles no model. */
public class CatalogChecks extends TopicChecks {
  @Check
  public void tableIsSound(PartTable statement) {
    FileCatalog.of(statement).faults(statement).forEach(this::report);
  }

  @Check
  public void importedTablesAgree(Import statement) {
    FileCatalog.of(statement).faults(statement).forEach(this::report);
  }
}
