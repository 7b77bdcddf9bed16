package org.pitchline.dsl.syntax;

import com.google.inject.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.NotifyingListImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.Triple;
import org.pitchline.dsl.axis.AxisFile;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextFiles;

/** Xtext's resource for a spec. It reads any encoding, and gives errors their exact place. */
public class AxisResource extends LazyLinkingResource {
  private Path file;
  private SpecTree tree;

  /** Loads a text as if it were saved in a file. Messages show that path as it is given. */
  public void load(SourceText source) {
    file = source.file();
    try {
      load(new LazyStringInputStream(source.text()), Map.of());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  public SpecTree tree() {
    return tree;
  }

  /** Returns what has been worked out from this file, and keeps it until the file changes. */
  public <T> T derived(Class<T> type, Provider<T> work) {
    return getCache().get(type, this, work);
  }

  @Override
  protected Reader createReader(InputStream bytes) throws IOException {
    if (bytes instanceof LazyStringInputStream) {
      return super.createReader(bytes);
    }
    try {
      return new StringReader(TextFiles.decode(bytes.readNBytes(Limits.SIZE + 1)).text());
    } catch (TextException refusal) {
      throw new IOException(refusal.getMessage(), refusal);
    }
  }

  @Override
  protected void addSyntaxErrors() {
    Path path =
        file != null
            ? file
            : Path.of(uri.isFile() ? uri.toFileString() : URI.decode(uri.lastSegment()));
    IParseResult parsed = getParseResult();
    tree =
        new SpecTree(
            new SourceText(path, parsed.getRootNode().getText()),
            (AxisFile) parsed.getRootASTElement());
    errorList().addAllUnique(tree.errors().stream().map(PlacedError::new).toList());
  }

  /** A linking error carries the names that may have been meant, each of which makes a fix. */
  @Override
  protected void createAndAddDiagnostic(Triple<EObject, EReference, INode> link) {
    DiagnosticMessage message = createDiagnosticMessage(link);
    if (message == null) {
      return;
    }
    Region name = Region.of(link.getThird());
    Code code = Code.valueOf(message.getIssueCode().toUpperCase(Locale.ROOT));
    Rejection error =
        code.at(name, message.getMessage())
            .with(Fix.spellings(name, List.of(message.getIssueData())));
    errorList().addUnique(new PlacedError(error.in(tree.source())));
  }

  @Override
  protected void removeDiagnostic(Triple<EObject, EReference, INode> link) {
    // Xtext would word an error for each link that holds. Every change is parsed anew, and so
    // clears the errors anyway.
  }

  /** Each error is added once, and to search the list for it would take quadratic time. */
  private NotifyingListImpl<Diagnostic> errorList() {
    return (NotifyingListImpl<Diagnostic>) getErrors();
  }

  /** A syntax or linking error, with its exact place and its fixes. */
  public record PlacedError(org.pitchline.dsl.diagnostic.Diagnostic details) implements Diagnostic {
    @Override
    public String getMessage() {
      return details.message();
    }

    @Override
    public String getLocation() {
      return details.file().toString();
    }

    @Override
    public int getLine() {
      return details.line();
    }

    @Override
    public int getColumn() {
      return details.column();
    }
  }
}
