package org.pitchline.dsl.ide.completion;

import org.eclipse.lsp4j.CompletionItemKind;
import org.pitchline.dsl.source.TextEdit;

/**
 * One proposal.
 *
 * @param detail one short line, such as "78 % of peak, life 21 259 h"; may be empty
 * @param documentation Markdown; may be empty
 * @param caret where the caret goes afterwards, counted from the start of the replacement
 */
public record Completion(
    String label,
    CompletionItemKind kind,
    String detail,
    String documentation,
    TextEdit edit,
    int caret) {}
