package org.pitchline.ui.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IURIEditorInput;

/**
 * Lets any file on disk carry problem markers, which only workspace files can. A file outside every
 * project is linked into a hidden one; it is never copied or moved, and nothing is written beside
 * it.
 */
public final class LinkedFiles {
  private static final String PROJECT = "Pitchline files";

  private LinkedFiles() {}

  /** The workspace file for a path, linked in if need be. */
  public static IFile of(Path path) throws CoreException {
    Path location = path.toAbsolutePath().normalize();
    Optional<IFile> known =
        Arrays.stream(root().findFilesForLocationURI(location.toUri(), IContainer.INCLUDE_HIDDEN))
            .filter(file -> file.getProject().isOpen())
            .findFirst();
    IFile file = known.isPresent() ? known.get() : link(location);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    return file;
  }

  /** Where an editor's input is on disk, if it is. */
  public static Optional<Path> pathOf(IEditorInput input) {
    if (input instanceof IURIEditorInput located) {
      return Optional.ofNullable(located.getURI())
          .filter(uri -> "file".equals(uri.getScheme()))
          .map(uri -> URIUtil.toPath(uri).toPath());
    }
    return input instanceof IPathEditorInput local
        ? Optional.ofNullable(local.getPath()).map(IPath::toPath)
        : Optional.empty();
  }

  /** Drops all links. The files that they lead to are not touched. */
  public static void forgetAll() throws CoreException {
    root().getProject(PROJECT).delete(true, true, null);
  }

  private static IFile link(Path location) throws CoreException {
    // One folder for each real folder keeps files of the same name apart.
    byte[] parent = String.valueOf(location.getParent()).getBytes(StandardCharsets.UTF_8);
    IFolder folder = project().getFolder(UUID.nameUUIDFromBytes(parent).toString());
    if (!folder.exists()) {
      folder.create(IResource.VIRTUAL, true, null);
    }
    IFile file = folder.getFile(IPath.fromOSString(location.getFileName().toString()));
    file.createLink(
        IPath.fromPath(location), IResource.REPLACE | IResource.ALLOW_MISSING_LOCAL, null);
    return file;
  }

  private static IProject project() throws CoreException {
    IProject project = root().getProject(PROJECT);
    if (!project.exists()) {
      project.create(null, IResource.HIDDEN, null);
    }
    project.open(null);
    return project;
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
