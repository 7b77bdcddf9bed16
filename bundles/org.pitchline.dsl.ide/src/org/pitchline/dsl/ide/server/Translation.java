package org.pitchline.dsl.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.pitchline.dsl.ide.axes.InlineVerdict;
import org.pitchline.dsl.ide.completion.Completion;
import org.pitchline.dsl.ide.editing.QuickFix;
import org.pitchline.dsl.ide.text.Positions;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/** Puts the services' records into the protocol's. */
final class Translation {
  private Translation() {}

  static Diagnostic diagnostic(org.pitchline.dsl.diagnostic.Diagnostic ours) {
    DiagnosticSeverity severity =
        switch (ours.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    return new Diagnostic(
        Positions.range(ours.source(), ours.region()),
        ours.message(),
        severity,
        "pitchline",
        ours.code());
  }

  static List<TextEdit> edits(SourceText source, List<org.pitchline.dsl.source.TextEdit> ours) {
    return ours.stream()
        .map(edit -> new TextEdit(Positions.range(source, edit.region()), edit.replacement()))
        .toList();
  }

  static Hover hover(SourceText source, org.pitchline.dsl.ide.hover.Hover ours, Abilities editor) {
    return new Hover(
        markup(ours.markdown(), editor.markdownInHover()), Positions.range(source, ours.region()));
  }

  private static MarkupContent markup(String markdown, boolean understood) {
    return understood
        ? new MarkupContent(MarkupKind.MARKDOWN, markdown)
        : new MarkupContent(MarkupKind.PLAINTEXT, markdown.replaceAll("```\n|\n```|\\*\\*|`", ""));
  }

  static CompletionList completions(
      SourceText source, int caret, List<Completion> ours, Abilities editor) {
    List<CompletionItem> items = new ArrayList<>();
    for (Completion completion : ours) {
      CompletionItem item = new CompletionItem(completion.label());
      item.setKind(completion.kind());
      item.setDetail(completion.detail());
      if (!completion.documentation().isEmpty()) {
        item.setDocumentation(markup(completion.documentation(), editor.markdownInCompletion()));
      }
      item.setSortText(Integer.toString(100_000 + items.size()));
      // Editors filter again by what is typed, and would drop Kamo.CRA1610A for "1610".
      item.setFilterText(source.text(Region.between(completion.edit().region().offset(), caret)));
      String text = completion.edit().replacement();
      if (editor.snippets() && completion.caret() < text.length()) {
        text =
            snippet(text.substring(0, completion.caret()))
                + "$0"
                + snippet(text.substring(completion.caret()));
        item.setInsertTextFormat(InsertTextFormat.Snippet);
      }
      item.setTextEdit(
          Either.forLeft(new TextEdit(Positions.range(source, completion.edit().region()), text)));
      items.add(item);
    }
    // The list is filtered here, so the editor must ask again as the word grows.
    return new CompletionList(true, items);
  }

  private static String snippet(String text) {
    return text.replaceAll("[\\\\$]", "\\\\$0");
  }

  static CodeAction action(OpenDocument document, QuickFix quickFix) {
    CodeAction action = new CodeAction(quickFix.fix().title());
    action.setKind(CodeActionKind.QuickFix);
    quickFix.mends().ifPresent(mended -> action.setDiagnostics(List.of(diagnostic(mended))));
    action.setEdit(
        new WorkspaceEdit(Map.of(document.uri, edits(document.source, quickFix.fix().edits()))));
    return action;
  }

  /** A verdict stands at the end of its axis's first line. */
  static List<InlayHint> hints(SourceText source, List<InlineVerdict> verdicts, Region shown) {
    List<InlayHint> hints = new ArrayList<>();
    for (InlineVerdict verdict : verdicts) {
      int end = source.lineAt(verdict.region().offset()).end();
      if (shown.touches(end)) {
        var hint = new InlayHint(Positions.position(source, end), Either.forLeft(verdict.text()));
        hint.setPaddingLeft(true);
        hints.add(hint);
      }
    }
    return hints;
  }

  static CodeLens lens(SourceText source, InlineVerdict verdict) {
    return new CodeLens(
        Positions.range(source, verdict.region()), new Command(verdict.text(), ""), null);
  }
}
