package org.fissura.ui.internal.document;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.fissura.core.SafeFiles;

/** Gives a model file a place in the workspace, which markers and change events need. */
public final class WorkspaceFiles {
    private static final String LINKS = "Linked files";

    private WorkspaceFiles() {}

    /** The workspace's file at this location. One outside the workspace gets a link, and stays where it is. */
    public static IFile at(URI location) throws CoreException {
        AtomicReference<IFile> file = new AtomicReference<>(known(location).orElse(null));
        if (file.get() == null) {
            ResourcesPlugin.getWorkspace().run(monitor -> file.set(link(location)), null);
        }
        file.get().refreshLocal(IResource.DEPTH_ZERO, null);
        return file.get();
    }

    private static Optional<IFile> known(URI location) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location))
                .filter(file -> file.getProject().isOpen())
                .findFirst();
    }

    /**
     * Needs the workspace's lock. A killed workbench leaves links in the project's description that its saved tree lacks,
     * and at the next start the platform restores them in the background.
     */
    private static IFile link(URI location) throws CoreException {
        project(LINKS).refreshLocal(IResource.DEPTH_INFINITE, null);
        IPath path = IPath.fromPath(Path.of(location));
        IContainer folder = project(LINKS);
        // A second file of the same name goes into a folder, so that its editor still shows the true name.
        for (int number = 2; folder.findMember(path.lastSegment()) != null; number++) {
            // The workspace's search by location does not yet know a link that was just restored.
            if (folder.findMember(path.lastSegment()) instanceof IFile left && path.equals(left.getLocation())) {
                return left;
            }
            IFolder next = project(LINKS).getFolder(Integer.toString(number));
            if (!next.exists()) {
                next.create(true, true, null);
            }
            folder = next;
        }
        IFile link = folder.getFile(IPath.fromOSString(path.lastSegment()));
        link.createLink(location, IResource.ALLOW_MISSING_LOCAL, null);
        return link;
    }

    /** The folder on the disk that holds the file, or will. That of a link is the one that it leads to. */
    public static Path folderOf(IFile file) {
        IPath location = file.getLocation();
        if (location == null) {
            location = file.getWorkspace().getRoot().getLocation().append(file.getFullPath());
        }
        return location.removeLastSegments(1).toPath();
    }

    /** The open project of this name, made if need be. */
    public static IProject project(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        return project;
    }

    /** Creates a file with its project and folders. It fails rather than replace one. */
    public static void create(IFile file, byte[] content) throws CoreException {
        project(file.getProject().getName());
        ensure(file.getParent());
        Path path = folderOf(file).resolve(file.getName());
        try {
            if (file.exists() || Files.exists(path)) {
                throw new FileAlreadyExistsException(path.toString());
            }
            SafeFiles.write(path, content);
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot write " + path + ": " + SafeFiles.explain(e) + ".", e));
        }
        file.refreshLocal(IResource.DEPTH_ZERO, null);
    }

    private static void ensure(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            ensure(folder.getParent());
            folder.create(true, true, null);
        }
    }
}
