package org.pitchline.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.pitchline.dsl.axis.AxisPackage;
import org.pitchline.dsl.axis.MountingChoice;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.axis.Option;
import org.pitchline.dsl.axis.PartUse;
import org.pitchline.dsl.axis.Require;
import org.pitchline.dsl.axis.Statement;
import org.pitchline.dsl.axis.WithUnits;
import org.pitchline.dsl.source.Region;

/** A leaf of Xtext's node model that is not white space: a word, a number, a sign or a comment. */
public record Word(ILeafNode leaf) {
  /** What the parser has read a word as. */
  public enum Role {
    /** A word of a declaration's head, or {@code auto}, {@code of} or {@code sqrt}. */
    KEYWORD,
    /** The first word of a statement. */
    KEY,
    /** A name where it is declared. */
    NAME,
    /** The use of a name, or a unit that follows no value. */
    REFERENCE,
    /** One of a property's few words, such as {@code premium}. */
    CHOICE,
    UNIT,
    /** The sign that joins two units, as in {@code m/s}. */
    UNIT_OPERATOR,
    /** A catalogue part, one of the user's parts, or the vendor after {@code auto}. */
    PART,
    /** The result after {@code require}. */
    RESULT,
    NUMBER,
    SUPERSCRIPT,
    STRING,
    /** A brace, a parenthesis, a comma or an operator. */
    SIGN,
    COMMENT,
    /** Text that the recovery has skipped. */
    SKIPPED
  }

  /** Returns its plain form, in which a full-width brace reads as an ordinary one. */
  public String text() {
    return PlainText.of(leaf.getText());
  }

  /** Returns the content of a text in quotes. */
  public String unquoted() {
    return AxisValueConverter.unquote(leaf.getText());
  }

  public int offset() {
    return leaf.getTotalOffset();
  }

  public int end() {
    return leaf.getTotalEndOffset();
  }

  public Region region() {
    return new Region(offset(), leaf.getTotalLength());
  }

  /** Returns the region from this word to the end of another. */
  public Region through(Word last) {
    return Region.between(offset(), last.end());
  }

  public boolean is(String wordOrSign) {
    return leaf.getTotalLength() == wordOrSign.length() && text().equals(wordOrSign);
  }

  public boolean isAny(String... wordsOrSigns) {
    return List.of(wordsOrSigns).contains(text());
  }

  /** Returns the innermost statement or declaration that it is in. */
  public Optional<Clause> clause() {
    return Clause.around(leaf);
  }

  public Role role() {
    EObject element = leaf.getGrammarElement();
    if (leaf.isHidden()) {
      return Role.COMMENT;
    }
    if (!(element instanceof AbstractElement)) {
      return Role.SKIPPED;
    }
    EObject owner = leaf.getSemanticElement();
    if (GrammarUtil.isDatatypeRule(GrammarUtil.containingRule(element))) {
      return roleOfName(owner);
    }
    if (element instanceof RuleCall terminal) {
      return switch (terminal.getRule().getName()) {
        case "NUMBER", "SEXAGESIMAL" -> Role.NUMBER;
        case "SUPERSCRIPT" -> Role.SUPERSCRIPT;
        case "STRING" -> Role.STRING;
        default -> Role.PART;
      };
    }
    if (Character.isLetter(text().charAt(0))) {
      return owner instanceof Statement && !is("auto") ? Role.KEY : Role.KEYWORD;
    }
    return owner instanceof WithUnits ? Role.UNIT_OPERATOR : Role.SIGN;
  }

  private static Role roleOfName(EObject owner) {
    if (owner instanceof Named) {
      return Role.NAME;
    } else if (owner instanceof PartUse) {
      return Role.PART;
    } else if (owner instanceof Require) {
      return Role.RESULT;
    } else if (owner instanceof Option || owner instanceof MountingChoice) {
      return Role.CHOICE;
    }
    EObject unit =
        owner.eContainingFeature() == AxisPackage.Literals.POWER__BASE ? owner.eContainer() : owner;
    return unit.eContainingFeature() == AxisPackage.Literals.WITH_UNITS__UNITS
        ? Role.UNIT
        : Role.REFERENCE;
  }

  /** Returns the word, unless the leaf is white space. */
  static Optional<Word> of(ILeafNode leaf) {
    boolean space =
        leaf.getGrammarElement() instanceof AbstractRule rule && "WS".equals(rule.getName());
    return space ? Optional.empty() : Optional.of(new Word(leaf));
  }
}
