package org.fissura.analysis;

import java.io.File;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.model.base.Analysis;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.PlugIns;

/** The solvers that are installed. */
public final class Solvers {
    private final List<Solver<?>> solvers = new ArrayList<>();

    private Solvers() {}

    /** Takes the services of any registry that are solvers. */
    public static Solvers of(Iterable<?> services) {
        Solvers all = new Solvers();
        for (Object service : services) {
            if (service instanceof Solver<?> solver) {
                all.solvers.add(solver);
            }
        }
        return all;
    }

    /** Also those of {@link PlugIns#jars}. Throws {@link InputException} if one of them cannot be loaded. */
    public static Solvers fromClassPath() {
        try {
            return of(ServiceLoader.load(Solver.class, PlugIns.classLoader()));
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException(
                    Place.in(PlugIns.VARIABLE),
                    "A solver cannot be loaded (" + e.getMessage()
                            + "). Its plug-in may lack a library, or be for another release of Fissura or Java. Replace or remove its jar.");
        }
    }

    List<Class<?>> classes() {
        return solvers.stream().<Class<?>>map(Object::getClass).toList();
    }

    /** The jars that the environment names, and those of other solvers than Fissura's, such as the workbench's bundles. */
    List<Path> plugIns() {
        return Stream.concat(
                        PlugIns.jars().stream(),
                        classes().stream()
                                .filter(type -> !type.getName().startsWith("org.fissura."))
                                .flatMap(type -> jar(type).stream()))
                .toList();
    }

    /** Equinox leaves the spaces in a location as they are, and Java escapes them. */
    private static Optional<Path> jar(Class<?> type) {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .map(URL::getPath)
                .stream()
                .flatMap(path -> Stream.of(path, URI.decode(path)))
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .findFirst();
    }

    Optional<Chart> sketch(EObject element) {
        return solvers.stream()
                .flatMap(solver -> solver.sketch(element).stream())
                .findFirst();
    }

    Computation prepare(Analysis analysis, Scope scope, Progress progress) {
        for (Solver<?> solver : solvers) {
            if (solver.solves(analysis)) {
                return prepare(solver, analysis, scope, progress);
            }
        }
        throw new InputException(
                Elements.place(analysis),
                "No solver is installed for an analysis of type "
                        + analysis.eClass().getName() + ", from "
                        + analysis.eClass().getEPackage().getNsURI()
                        + ". Install its plug-in, which must offer the solver as a service.");
    }

    private static <A extends Analysis> Computation prepare(
            Solver<A> solver, Analysis analysis, Scope scope, Progress progress) {
        return solver.prepare(solver.analysisType().cast(analysis), scope, progress);
    }
}
