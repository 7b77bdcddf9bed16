package org.pitchline.dsl.syntax;

import com.google.common.base.Throwables;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.pitchline.dsl.axis.AxisPackage;
import org.pitchline.dsl.axis.Declaration;
import org.pitchline.dsl.axis.Spec;
import org.pitchline.dsl.parser.antlr.AxisParser;
import org.pitchline.dsl.services.AxisGrammarAccess;
import org.pitchline.dsl.source.Region;

/** The generated parser, fed by the {@link Lexer}. It keeps no state between texts. */
public class SpecParser extends AxisParser {
  /** Returns a parser that is wired without an injector, whose start-up would double a check's. */
  static SpecParser standalone() {
    return Standalone.PARSER;
  }

  Declaration parse(Excerpt excerpt) {
    IParseResult result;
    try {
      result = parse(getDefaultRuleName(), new ExcerptStream(excerpt));
    } catch (ParseException e) {
      if (Throwables.getRootCause(e) instanceof OutOfMemoryError lack) {
        throw lack;
      }
      throw e;
    }
    if (result.hasSyntaxErrors()) {
      throw new IllegalStateException(
          "The lexer let a fault through: "
              + result.getSyntaxErrors().iterator().next().getSyntaxErrorMessage().getMessage());
    }
    return ((Spec) result.getRootASTElement()).getDeclarations().get(0);
  }

  @Override
  protected TokenSource createLexer(CharStream text) {
    if (text instanceof ExcerptStream part) {
      return new TokenFeed(text, part.excerpt.tokens(), part.excerpt.region());
    }
    return new TokenFeed(
        text, Lexer.tokens(text.substring(0, text.size() - 1)), new Region(0, text.size()));
  }

  @Override
  protected NodeModelBuilder createNodeModelBuilder() {
    return new NodeModelBuilder();
  }

  /**
   * The role of a word depends on what is before it, so a part of a text cannot be parsed alone.
   */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  /** The whole text, uncopied, of which one declaration is to be parsed. */
  private static final class ExcerptStream extends ANTLRStringStream {
    private final Excerpt excerpt;

    ExcerptStream(Excerpt excerpt) {
      this.excerpt = excerpt;
    }

    @Override
    public int size() {
      return excerpt.source().text().length();
    }

    @Override
    public String substring(int first, int last) {
      return excerpt.source().text().substring(first, last + 1);
    }
  }

  /** Does what the injector would otherwise set up with a private field. */
  private static final class ElementFactory extends DefaultEcoreElementFactory {
    @Override
    protected Object getTokenAsStringIfPossible(Object value) {
      return value instanceof org.antlr.runtime.Token token ? token.getText() : value;
    }
  }

  /** Loads the grammar on first use. */
  private static final class Standalone {
    private static final SpecParser PARSER = wire();

    private static SpecParser wire() {
      Resource.Factory.Registry.INSTANCE
          .getExtensionToFactoryMap()
          .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
      for (EPackage model : List.of(XtextPackage.eINSTANCE, AxisPackage.eINSTANCE)) {
        EPackage.Registry.INSTANCE.putIfAbsent(model.getNsURI(), model);
      }
      DefaultEcoreElementFactory elements = new ElementFactory();
      elements.setConverterService(new TextConverter());
      Map<Integer, String> typeNames = TokenFeed.typeNames();
      SpecParser parser = new SpecParser();
      parser.setGrammarAccess(
          new AxisGrammarAccess(
              new GrammarProvider("org.pitchline.dsl.Axis", XtextResourceSet::new)));
      parser.setElementFactory(elements);
      parser.setTokenDefProvider(() -> typeNames);
      parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
      parser.setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
      return parser;
    }
  }
}
