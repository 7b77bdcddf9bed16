package org.pitchline.ui.live;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ISynchronizable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IStorageEditorInput;
import org.eclipse.ui.editors.text.FileDocumentProvider;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.pitchline.files.text.DecodedText;
import org.pitchline.files.text.TextEncoding;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextFiles;
import org.pitchline.ui.files.LinkedFiles;

/**
 * Reads a specification as the command line does, saves it in the encoding that it came in, and
 * keeps it analysed for as long as an editor has it open.
 */
public final class SpecDocumentProvider extends FileDocumentProvider {
  private final Map<Object, TextEncoding> encodings = new HashMap<>();

  @Override
  protected ElementInfo createElementInfo(Object element) throws CoreException {
    ElementInfo info = super.createElementInfo(element);
    if (element instanceof IFileEditorInput input && input.getFile().getLocation() != null) {
      OpenSpecs.open(input.getFile(), info.fDocument);
    }
    return info;
  }

  @Override
  protected void disposeElementInfo(Object element, ElementInfo info) {
    OpenSpecs.close(info.fDocument);
    encodings.remove(element);
    super.disposeElementInfo(element, info);
  }

  /** Hover and completion read the document on threads of their own. */
  @Override
  protected IDocument createEmptyDocument() {
    IDocument document =
        FileBuffers.getTextFileBufferManager().createEmptyDocument(null, LocationKind.NORMALIZE);
    ((ISynchronizable) document).setLockObject(new Object());
    return document;
  }

  @Override
  protected boolean setDocumentContent(IDocument document, IEditorInput input, String ignored)
      throws CoreException {
    try (InputStream in = contents(input)) {
      DecodedText decoded = TextFiles.decode(in.readNBytes(TextFiles.MAX_BYTES + 1));
      encodings.put(input, decoded.encoding());
      document.set(decoded.text());
      return true;
    } catch (TextException e) {
      throw new CoreException(
          Status.error(input.getName() + ", line " + e.line() + ": " + e.getMessage()));
    } catch (IOException e) {
      throw new CoreException(Status.error(input.getName() + " cannot be read.", e));
    }
  }

  /** An IDE also shows old revisions, and files outside its projects until they are linked in. */
  private static InputStream contents(IEditorInput input) throws CoreException, IOException {
    if (input instanceof IFileEditorInput file) {
      return file.getFile().getContents(true);
    }
    if (input instanceof IStorageEditorInput stored) {
      return stored.getStorage().getContents();
    }
    Path path = LinkedFiles.pathOf(input).orElseThrow(() -> new IOException("Not a local file"));
    return Files.newInputStream(path);
  }

  /** The editor shows the cause in place of the text; a user's bad file is no fault to log. */
  @Override
  protected void handleCoreException(CoreException exception, String message) {
    if (exception.getCause() != null) {
      super.handleCoreException(exception, message);
    }
  }

  @Override
  protected void doSaveDocument(
      IProgressMonitor monitor, Object element, IDocument document, boolean overwrite)
      throws CoreException {
    if (!(element instanceof IFileEditorInput input
        && getElementInfo(element) instanceof FileInfo info)) {
      super.doSaveDocument(monitor, element, document, overwrite);
      return;
    }
    IFile file = input.getFile();
    if (!overwrite && file.exists()) {
      checkSynchronizationState(info.fModificationStamp, file);
    }
    byte[] bytes = encode(element, document.get());
    fireElementStateChanging(element);
    try {
      file.setContents(bytes, IResource.KEEP_HISTORY | (overwrite ? IResource.FORCE : 0), monitor);
    } catch (CoreException e) {
      fireElementStateChangeFailed(element);
      throw e;
    }
    if (info.fModel instanceof AbstractMarkerAnnotationModel markers) {
      markers.updateMarkers(document);
    }
    info.fModificationStamp = computeModificationStamp(file);
  }

  private byte[] encode(Object element, String text) throws CoreException {
    try {
      return encodings.getOrDefault(element, TextEncoding.UTF_8).encode(text);
    } catch (TextException lacksCharacter) {
      if (TextEncoding.UTF_8.firstUnencodable(text) >= 0) {
        throw new CoreException(Status.error(lacksCharacter.getMessage()));
      }
      if (!agreesToUtf8(lacksCharacter)) {
        throw new CoreException(Status.CANCEL_STATUS);
      }
      encodings.put(element, TextEncoding.UTF_8);
      return encode(element, text);
    }
  }

  private static boolean agreesToUtf8(TextException cause) {
    String message = "Line " + cause.line() + ": " + cause.getMessage();
    return MessageDialog.open(
            MessageDialog.QUESTION,
            Display.getCurrent().getActiveShell(),
            "Save as UTF-8?",
            message,
            SWT.NONE,
            "Save as UTF-8",
            "Cancel")
        == 0;
  }
}
