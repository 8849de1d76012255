package org.fissura.ui.internal.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.ui.internal.Ui;

/** Shows one document's problems in the Problems view. */
public final class ProblemMarkers {
    public static final String TYPE = Ui.PLUGIN + ".problem";
    /** The marker attribute that holds the element's path in its model. */
    public static final String ELEMENT = "element";
    /** The marker attribute that names the element's field. */
    public static final String ATTRIBUTE = "attribute";

    private static final int MOST = 500;

    private record Wanted(IFile file, List<Problem> problems, boolean withLines) {}

    private final AtomicReference<Wanted> wanted = new AtomicReference<>();
    private final Job job = Job.createSystem("Marking problems", monitor -> {
        ResourcesPlugin.getWorkspace().run(this::write, null, IWorkspace.AVOID_UPDATE, monitor);
    });
    private IFile marked;

    ProblemMarkers() {}

    void replace(IFile file, List<Problem> problems, boolean withLines) {
        wanted.set(new Wanted(file, problems, withLines));
        if (!PlatformUI.getWorkbench().isClosing()) {
            job.schedule();
        }
    }

    private void write(IProgressMonitor monitor) throws CoreException {
        Wanted now = wanted.get();
        try {
            clear(marked);
            marked = now.file();
            clear(marked);
            for (Problem problem :
                    now.problems().subList(0, Math.min(MOST, now.problems().size()))) {
                marked.createMarker(TYPE, attributes(problem, now.withLines()));
            }
        } catch (CoreException e) {
            // A file that is gone needs no markers.
            if (now.file().isAccessible()) {
                throw e;
            }
        }
    }

    private static void clear(IFile file) throws CoreException {
        if (file != null && file.isAccessible()) {
            file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        }
    }

    private static Map<String, Object> attributes(Problem problem, boolean withLine) {
        Place place = problem.place();
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(IMarker.SEVERITY, problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
        attributes.put(IMarker.MESSAGE, problem.message());
        attributes.put(ELEMENT, place.path());
        attributes.put(ATTRIBUTE, place.attribute());
        if (!place.withinSource().isEmpty()) {
            attributes.put(IMarker.LOCATION, place.withinSource());
        }
        if (withLine && place.line() > 0) {
            attributes.put(IMarker.LINE_NUMBER, place.line());
        }
        return attributes;
    }
}
