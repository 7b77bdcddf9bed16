package org.pitchline.dsl.syntax;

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
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.pitchline.dsl.axis.AxisPackage;
import org.pitchline.dsl.axis.Spec;
import org.pitchline.dsl.parser.antlr.AxisParser;
import org.pitchline.dsl.services.AxisGrammarAccess;
import org.pitchline.dsl.source.SourceText;

/** The generated parser, fed by the {@link Lexer}. It keeps no state between texts. */
public class SpecParser extends AxisParser {
  /** Returns a parser that is wired without an injector, whose start-up would double a check's. */
  public static SpecParser standalone() {
    return Standalone.PARSER;
  }

  /** Parses a text. Whatever is wrong with it, the result has a tree. */
  public ParsedFile parse(SourceText source) {
    LexedText lexed = Lexer.lex(source);
    IParseResult result =
        parse(getDefaultRuleName(), new LexedStream(source.text(), lexed.tokens()));
    if (result.hasSyntaxErrors()) {
      throw new IllegalStateException(
          "The lexer let a fault through: "
              + result.getSyntaxErrors().iterator().next().getSyntaxErrorMessage().getMessage());
    }
    return new ParsedFile(source, (Spec) result.getRootASTElement(), lexed.faults());
  }

  @Override
  protected TokenSource createLexer(CharStream text) {
    return new TokenFeed(
        text,
        text instanceof LexedStream lexed
            ? lexed.tokens
            : Lexer.tokens(text.substring(0, text.size() - 1)));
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

  /** A text whose tokens are known. */
  private static final class LexedStream extends ANTLRStringStream {
    private final List<Token> tokens;

    LexedStream(String text, List<Token> tokens) {
      super(text);
      this.tokens = tokens;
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
