package org.pitchline.dsl.analysis;

import com.google.inject.Injector;
import java.util.List;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.pitchline.dsl.AxisStandaloneSetup;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.scoping.Imports;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;
import org.pitchline.dsl.syntax.AxisResource;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.validation.SpecValidator;

/** The language as Xtext has wired it. The first use takes some tenths of a second. */
public final class AxisLanguage {
  public static final Injector INJECTOR =
      new AxisStandaloneSetup().createInjectorAndDoEMFRegistration();

  private AxisLanguage() {}

  /** Parses a text. Nothing is linked or validated until it is asked for. */
  public static SpecTree parse(SourceText source) {
    return parse(source, Sources.DISK);
  }

  /** Parses a text into a resource set of its own, whose imports may be unsaved texts. */
  public static SpecTree parse(SourceText source, Sources sources) {
    ResourceSet set = new XtextResourceSet();
    set.getLoadOptions().put(Sources.class, sources);
    return Imports.load(INJECTOR.getInstance(AxisResource.class), source, set).tree();
  }

  static List<Diagnostic> validate(SpecTree tree, CancelIndicator cancel) {
    IResourceValidator validator =
        tree.resource().getResourceServiceProvider().getResourceValidator();
    return SpecValidator.diagnostics(validator.validate(tree.resource(), CheckMode.ALL, cancel));
  }
}
