package org.pitchline.dsl.ide.server;

import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Takes the editor's news of files and folders. */
final class WorkspaceEvents implements WorkspaceService {
  private final Documents documents;
  private final Publisher publisher;
  private final Worker worker;

  WorkspaceEvents(Documents documents, Publisher publisher, Worker worker) {
    this.documents = documents;
    this.publisher = publisher;
    this.worker = worker;
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    worker.run(
        () -> {
          params.getChanges().forEach(change -> documents.changed(change.getUri()));
          publisher.publishSoon();
        });
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    worker.run(
        () -> {
          params.getEvent().getRemoved().forEach(folder -> documents.removeFolder(folder.getUri()));
          params.getEvent().getAdded().forEach(folder -> documents.addFolder(folder.getUri()));
        });
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // The server has no settings.
  }
}
