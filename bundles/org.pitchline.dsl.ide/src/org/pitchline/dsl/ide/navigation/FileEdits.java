package org.pitchline.dsl.ide.navigation;

import java.util.List;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.TextEdit;

/** Edits that do not overlap, and the text that they refer to. */
public record FileEdits(SourceText source, List<TextEdit> edits) {
  public FileEdits {
    edits = List.copyOf(edits);
  }
}
