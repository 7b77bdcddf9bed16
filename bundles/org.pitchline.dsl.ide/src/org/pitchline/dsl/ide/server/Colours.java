package org.pitchline.dsl.ide.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.pitchline.dsl.ide.LanguageServices;
import org.pitchline.dsl.ide.structure.ColourSpan;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/** Sends the colouring as semantic tokens, so that an editor needs no grammar of its own. */
final class Colours {
  /** One type for each {@link ColourSpan.Style}, in its order. */
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Arrays.stream(ColourSpan.Style.values()).map(Colours::type).toList(), List.of());

  private Colours() {}

  static SemanticTokens of(SourceText source) {
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (ColourSpan span : LanguageServices.colouring(source.text())) {
      Region region = span.region();
      for (int line = source.line(region.offset()); line <= source.line(region.end()); line++) {
        int start = Math.max(region.offset(), source.lineRegion(line).offset());
        int length = Math.min(region.end(), source.lineRegion(line).end()) - start;
        if (length > 0) {
          Position at = Positions.position(source, start);
          int down = at.getLine() - previous.getLine();
          int across = at.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
          data.addAll(List.of(down, across, length, span.style().ordinal(), 0));
          previous = at;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(ColourSpan.Style style) {
    return switch (style) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case PROPERTY -> SemanticTokenTypes.Property;
      case NAME -> SemanticTokenTypes.Function;
      case CHOICE -> SemanticTokenTypes.EnumMember;
      case NUMBER -> SemanticTokenTypes.Number;
      case UNIT -> SemanticTokenTypes.Type;
      case PART -> SemanticTokenTypes.Class;
      case STRING -> SemanticTokenTypes.String;
      case COMMENT -> SemanticTokenTypes.Comment;
    };
  }
}
