package org.fissura.ui.internal.start;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.fissura.model.Model;
import org.fissura.model.data.DataFile;
import org.fissura.model.edit.Discipline;
import org.fissura.model.io.ModelFile;
import org.fissura.ui.internal.document.WorkspaceFiles;
import org.osgi.framework.FrameworkUtil;

/**
 * An example that ships with the plug-in.
 *
 * @param path its place below the folder of examples, such as {@code frame/cantilever.fissura}
 */
public record Sample(String path, URL source, String title, String description) {
    /** The project that a new workspace keeps the examples in. */
    public static final String PROJECT = "Examples";

    /** In the order of the disciplines. */
    public static List<Sample> examples() throws IOException {
        String folder = "/examples/";
        List<Sample> samples = new ArrayList<>();
        for (URL url : Collections.list(
                FrameworkUtil.getBundle(Sample.class).findEntries(folder, "*." + ModelFile.EXTENSION, true))) {
            String path = url.getPath().substring(url.getPath().indexOf(folder) + folder.length());
            Model model = ModelFile.parse(read(url), path).model();
            samples.add(new Sample(path, url, model.getName(), model.getDescription()));
        }
        samples.sort(Comparator.comparing(Sample::discipline).thenComparing(Sample::path));
        return samples;
    }

    Discipline discipline() {
        return Discipline.ofExample(path).orElseThrow();
    }

    private static byte[] read(URL url) throws IOException {
        try (InputStream in = url.openStream()) {
            return in.readAllBytes();
        }
    }

    /** The workspace's copy of this example, which is made if there is none. */
    IFile inWorkspace() throws CoreException, IOException {
        IFile file = WorkspaceFiles.project(PROJECT).getFile(path);
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (!file.exists()) {
            WorkspaceFiles.create(file, withDataBeside(file));
        }
        return file;
    }

    /** Puts the example's data files beside a new file, and returns the text for that file. */
    byte[] withDataBeside(IFile file) throws CoreException, IOException {
        ModelFile copy = ModelFile.parse(content(), path);
        for (DataFile data : copy.model().getDataFiles()) {
            IPath entry = IPath.forPosix(source.getPath()).removeLastSegments(1).append(data.getPath());
            byte[] bytes = read(FrameworkUtil.getBundle(Sample.class).getEntry(entry.toString()));
            data.setPath(place(bytes, entry, file.getParent()));
        }
        return copy.toBytes();
    }

    /** Returns the name of a file in the folder that holds these bytes. One with other bytes is left alone. */
    private static String place(byte[] bytes, IPath entry, IContainer folder) throws CoreException, IOException {
        WorkspaceFiles.project(folder.getProject().getName());
        String name = entry.lastSegment();
        for (int number = 2; ; number++) {
            IFile file = folder.getFile(IPath.forPosix(name));
            file.refreshLocal(IResource.DEPTH_ZERO, null);
            if (!file.exists()) {
                WorkspaceFiles.create(file, bytes);
            }
            if (Arrays.equals(bytes, Files.readAllBytes(file.getLocation().toPath()))) {
                return name;
            }
            name = entry.removeFileExtension().lastSegment() + number + "." + entry.getFileExtension();
        }
    }

    public byte[] content() throws IOException {
        return read(source);
    }
}
