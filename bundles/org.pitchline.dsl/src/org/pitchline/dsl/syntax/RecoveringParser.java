package org.pitchline.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.NoViableAltException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.pitchline.dsl.axis.AxisFile;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.parser.antlr.internal.InternalAxisParser;
import org.pitchline.dsl.services.AxisGrammarAccess;
import org.pitchline.dsl.source.Limits;

/**
 * The generated parser, with a recovery that keeps each error inside its statement. ANTLR's own
 * guesses at missing tokens, and so loses later axes or leaves a changed one looking whole.
 *
 * <p>This class only tells {@link DeclarationRecovery} and {@link StatementRecovery} where the
 * parser is. On a valid text neither of them does anything. It is public as Xtext calls it by
 * reflection.
 */
public final class RecoveringParser extends InternalAxisParser {
  /** The rule calls that matter to the recovery. */
  private enum Call {
    DECLARATION,
    STATEMENT,
    DECLARED_NAME,
    USED_NAME,
    VALUE,
    NESTED,
    OTHER
  }

  private final TokenCursor tokens;
  private final AxisGrammarAccess grammar;
  private final SyntaxErrors errors;
  private final StatementRecovery statements;
  private final DeclarationRecovery declarations;
  private final Deque<Call> calls = new ArrayDeque<>();
  private boolean unmarked;
  private int nesting;

  RecoveringParser(TokenCursor tokens, AxisGrammarAccess grammar) {
    super(tokens, grammar);
    this.tokens = tokens;
    this.grammar = grammar;
    this.errors = new SyntaxErrors(tokens.isWellFormed(), this::markNode);

    this.statements = new StatementRecovery(tokens, errors);
    this.declarations = new DeclarationRecovery(tokens, errors, statements);
  }

  @Override
  protected void newCompositeNode(EObject element) {
    super.newCompositeNode(element);
    Call call = classify(element);
    calls.push(call);
    switch (call) {
      case DECLARATION -> declarations.start();
      case STATEMENT -> statements.start();
      case DECLARED_NAME -> declarations.beforeName();
      case USED_NAME -> statements.beforeName();
      case NESTED -> {
        if (++nesting > Limits.DEPTH) {
          statements.fail(TokenErrors.tooDeep(tokens.peek().previous()));
        }
      }
      default -> {}
    }
    if (element == grammar.getAxisFileRule()) {
      declarations.findDeclaration();
      addSkippedTokens();
    }
  }

  @Override
  protected void afterParserOrEnumRuleCall() {
    Call call = calls.pop();
    switch (call) {
      case NESTED -> nesting--;
      case VALUE -> statements.afterValue();
      case STATEMENT -> statements.end();
      case DECLARATION -> declarations.end();
      default -> {}
    }
    boolean clause = call == Call.STATEMENT || call == Call.DECLARATION;
    if (clause) {
      addSkippedTokens();
    }
    super.afterParserOrEnumRuleCall();
    if (call == Call.STATEMENT) {
      statements.findStatement();
    } else if (call == Call.DECLARATION) {
      declarations.findDeclaration();
    }
    if (clause) {
      addSkippedTokens();
    }
  }

  @Override
  protected void newLeafNode(Token token, EObject element) {
    super.newLeafNode(token, element);
    if (element instanceof Keyword keyword && "{".equals(keyword.getValue())) {
      statements.openBlock();
      addSkippedTokens();
    } else if (token instanceof Lexeme taken) {
      statements.after(taken);
    }
  }

  private Call classify(EObject element) {
    if (element instanceof CrossReference) {
      return Call.USED_NAME;
    }
    if (!(element instanceof RuleCall call && call.eContainer() instanceof Assignment assigned)) {
      return Call.OTHER;
    }
    return switch (assigned.getFeature()) {
      case "declarations" -> Call.DECLARATION;
      case "statements" -> Call.STATEMENT;
      case "name" -> Call.DECLARED_NAME;
      case "word" -> Call.USED_NAME;
      case "inner" -> Call.NESTED;
      case "size" -> Call.OTHER;
      default -> call.getRule() == grammar.getExpressionRule() ? Call.VALUE : Call.OTHER;
    };
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream in, int type, BitSet follow)
      throws RecognitionException {
    if (!tokens.isStalled()
        && (type == RULE_STRING ? statements.skipsText() : declarations.supplies(spelling(type)))) {
      return null;
    }
    throw new MismatchedTokenException(type, in);
  }

  @Override
  public void recover(IntStream in, RecognitionException failure) {
    // The loop over joined units has a predicate, and so fails where any other loop just ends.
    if (!(failure instanceof NoViableAltException loop
        && loop.grammarDecisionDescription.startsWith("()* loopback"))) {
      statements.fail(
          failure instanceof MismatchedTokenException mismatch ? spelling(mismatch.expecting) : "");
    }
  }

  private static String spelling(int type) {
    return type < 0 ? "" : tokenNames[type].replace("'", "");
  }

  @Override
  protected EObject forceCreateModelElement(Action action, EObject value) {
    EObject created = super.forceCreateModelElement(action, value);
    if (created instanceof AxisFile) {
      created.eAdapters().add(errors);
    }
    return created;
  }

  /** Lets Xtext's nodes show that there is an error. {@link SyntaxErrors} has its exact place. */
  private void markNode(Rejection error) {
    unmarked = true;
    state.errorRecovery = false;
    reportError(
        new RecognitionException() {
          private static final long serialVersionUID = 1L;

          @Override
          public String getMessage() {
            return error.getMessage();
          }
        });
  }

  /** Gives skipped tokens and their error to the present node, not to the next declaration's. */
  private void addSkippedTokens() {
    appendSkippedTokens();
    if (unmarked && getLastLeafNode() instanceof ILeafNode leaf) {
      appendError(leaf);
    }
    unmarked = false;
  }
}
