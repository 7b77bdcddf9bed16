package org.pitchline.dsl.ide;

import com.google.inject.AbstractModule;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.ide.server.folding.FoldingRangeService;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolMapper;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.DefaultResourceServiceProvider;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.ide.navigation.NameHighlights;
import org.pitchline.dsl.ide.structure.Colouring;
import org.pitchline.dsl.ide.structure.Folding;
import org.pitchline.dsl.ide.structure.Outline;

/** What differs from the defaults of Xtext's editor services. */
public final class AxisIdeModule extends AbstractModule {
  /** The services of the language, with those for editors. */
  public static final IResourceServiceProvider SERVICES = new DefaultResourceServiceProvider();

  static {
    AxisLanguage.INJECTOR.createChildInjector(new AxisIdeModule()).injectMembers(SERVICES);
  }

  @Override
  protected void configure() {
    bind(ISemanticHighlightingCalculator.class).to(Colouring.class);
    bind(IFoldingRangeProvider.class).to(Folding.class);
    bind(FoldingRangeService.class).to(Folding.ByLines.class);
    bind(DocumentSymbolMapper.class).to(Outline.class);
    bind(IDocumentHighlightService.class).to(NameHighlights.class);
  }
}
