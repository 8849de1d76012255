package org.fissura.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.fissura.analysis.Solver;
import org.fissura.model.base.BasePackage;
import org.fissura.model.meta.Kinds;
import org.junit.jupiter.api.Test;

/** The rules that keep the bundles apart. Each is also shown uses that break it, so that none holds for want of looking. */
class ArchitectureTest {
    private static final String PREFIX = "org.fissura.";

    /** A bundle may use only those before it. */
    private static final List<String> ORDER = List.of(
            ("core data probability model model.edit analysis reliability fem exchange fatigue crack frame notch wind"
                            + " cohesive report cli spark ui ui.diagram ui.results ui.gef32 tests.workbench")
                    .split(" "));

    private static final List<String> SOLVERS = ORDER.subList(ORDER.indexOf("reliability"), ORDER.indexOf("report"));
    private static final List<String> FRONTS = ORDER.subList(ORDER.indexOf("report"), ORDER.size());

    /** Empty for a class of a library. */
    private static String bundle(String type) {
        return Bundle.of(type)
                .map(found -> found.name().substring(PREFIX.length()))
                .orElse("");
    }

    private static boolean readsTheModel(String type) {
        return type.matches("org\\.fissura\\.\\w+\\.(solver|inputs)\\..*");
    }

    /** @param breaches each as two classes with a space between them, and without Fissura's prefix */
    private static void assertNone(String rule, Predicate<Use> breaks, String... breaches) {
        assertEquals(List.of(), Use.ALL.stream().filter(breaks).toList(), rule);
        for (String breach : breaches) {
            List<String> names = Stream.of(breach.split(" "))
                    .map(name -> name.startsWith("org.") ? name : PREFIX + name)
                    .toList();
            assertTrue(breaks.test(new Use(names.get(0), names.get(1))), "The rule lets pass " + breach);
        }
    }

    @Test
    void everyBundleIsUnderTheseRules() {
        assertEquals(
                Set.copyOf(ORDER),
                Bundle.ALL.stream().map(bundle -> bundle(bundle.name())).collect(Collectors.toSet()));
        assertEquals(
                Set.copyOf(ORDER.subList(0, ORDER.indexOf("spark"))),
                Use.CLASSES.stream().map(type -> bundle(type.getName())).collect(Collectors.toSet()));
        assertTrue(Use.ALL.stream()
                .anyMatch(use -> bundle(use.origin()).equals("ui.diagram")
                        && use.target().startsWith("org.eclipse.gef.")));
        for (Bundle bundle : Bundle.ALL) {
            assertEquals(
                    ORDER.indexOf(bundle(bundle.name())) >= ORDER.indexOf("ui"),
                    bundle.isOfTheWorkbench(),
                    "Only the workbench's manifests are written by hand: " + bundle.name());
        }
    }

    @Test
    void bundlesUseOnlyEarlierOnes() {
        assertNone(
                "A bundle uses only those before it.",
                use -> ORDER.indexOf(bundle(use.target())) > ORDER.indexOf(bundle(use.origin())),
                "core.Place data.TableFile",
                "model.io.ModelFile model.edit.Field",
                "wind.loads.Site report.ChartPicture",
                "ui.internal.Any ui.results.internal.Any");
    }

    @Test
    void bundlesUseOnlyWhatIsExportedToThem() {
        assertNone(
                "Export the package to that bundle with x-friends. One of the workbench must also require its bundle.",
                use -> Bundle.of(use.origin())
                        .filter(user -> !user.name().equals(PREFIX + "spark")
                                || !bundle(use.target()).equals("cli"))
                        .flatMap(user ->
                                Bundle.of(use.target()).map(owner -> !user.sees(owner, Use.packageOf(use.target()))))
                        .orElse(false),
                "wind.solver.Any fem.internal.Any",
                "crack.solver.Any fem.inputs.Any",
                "cli.Main model.internal.Any",
                "ui.results.internal.Any data.TableFile");
    }

    @Test
    void manifestsNameWhatExists() {
        Set<String> packages = Stream.concat(
                        Use.ALL.stream().map(Use::origin), Use.CLASSES.stream().map(JavaClass::getName))
                .map(Use::packageOf)
                .collect(Collectors.toSet());
        for (Bundle bundle : Bundle.ALL) {
            bundle.exports().forEach((name, friends) -> {
                assertTrue(packages.contains(name) && bundle(name).equals(bundle(bundle.name())), name);
                assertTrue(friends.stream().allMatch(friend -> ORDER.contains(friend.replace(PREFIX, ""))), name);
                assertFalse(
                        friends.isEmpty() && name.matches(".*\\.(internal|solver|inputs|shared|relay|impl)\\b.*"),
                        name + " is exported to all.");
            });
        }
    }

    @Test
    void numericsKnowNoModel() {
        assertNone(
                "Only the packages solver and inputs read the model.",
                use -> SOLVERS.contains(bundle(use.origin()))
                        && !readsTheModel(use.origin())
                        && (use.target().matches("org\\.eclipse\\..*|org\\.fissura\\.(model\\.|analysis\\.Scope).*")
                                || readsTheModel(use.target())),
                "crack.laws.ParisLaw org.eclipse.emf.ecore.EObject",
                "fem.internal.Any model.values.Input",
                "notch.Endurance analysis.Scope",
                "frame.FrameLife frame.solver.FrameSolver");
    }

    @Test
    void headlessBundlesKnowNoWorkbench() {
        assertNone(
                "Of Eclipse, a headless bundle uses only EMF.",
                use -> Bundle.of(use.origin())
                                .filter(user -> !user.isOfTheWorkbench())
                                .isPresent()
                        && use.target().matches("org\\.eclipse\\.(?!emf\\.).*"),
                "report.ChartPicture org.eclipse.swt.SWT",
                "model.edit.Field org.eclipse.jface.viewers.Viewer",
                "spark.Any org.eclipse.core.resources.IFile");
    }

    @Test
    void solversAreReachedOnlyAsServices() {
        assertNone(
                "Writers, commands and views know no solver.",
                use -> FRONTS.contains(bundle(use.origin())) && SOLVERS.contains(bundle(use.target())),
                "cli.Main frame.FrameLife",
                "report.HtmlReport reliability.Settings",
                "ui.diagram.internal.Any fem.meshing.Outline");
    }

    @Test
    void writersAndViewsOfResultsKnowOnlyResults() {
        assertNone(
                "Results are plain data.",
                use -> List.of("report", "ui.results").contains(bundle(use.origin()))
                        && List.of("model", "analysis").contains(bundle(use.target())),
                "report.RunJson model.Model",
                "ui.results.internal.Any analysis.Output");
    }

    /** A switch over the kinds of analysis would have to name two of them. An abstract class is no kind. */
    @Test
    void noHeadlessClassChoosesAmongKindsOfAnalysis() {
        Set<String> concrete = Kinds.concrete(BasePackage.Literals.ANALYSIS).stream()
                .map(EClass::getInstanceClassName)
                .collect(Collectors.toSet());
        Map<String, Set<String>> kinds = Use.ALL.stream()
                .filter(use -> concrete.contains(use.target()) && Use.CLASSES.contain(use.origin()))
                .filter(use -> Bundle.source(use.origin()).isPresent())
                .collect(Collectors.groupingBy(
                        use -> use.origin().split("\\$", -1)[0], Collectors.mapping(Use::target, Collectors.toSet())));
        assertEquals(Set.of(PREFIX + "model.frames.FrameFatigue"), kinds.get(PREFIX + "frame.solver.FrameSolver"));
        kinds.forEach((user, named) -> {
            assertEquals(1, named.size(), user + " names " + named);
            assertFalse(List.of("analysis", "report").contains(bundle(user)), user + " names " + named);
        });
    }

    @Test
    void everySolverIsAServiceOnAClassPathAndInTheWorkbench() {
        List<JavaClass> solvers = Use.CLASSES.stream()
                .filter(type -> type.isAssignableTo(Solver.class))
                .filter(type -> !type.getModifiers().contains(JavaModifier.ABSTRACT))
                .toList();
        assertTrue(solvers.contains(Use.CLASSES.get(PREFIX + "frame.solver.FrameSolver")));
        for (JavaClass solver : solvers) {
            String name = solver.getName();
            String services = Bundle.text(Bundle.of(name)
                    .orElseThrow()
                    .folder()
                    .resolve("src/main/resources/META-INF/services/" + Solver.class.getName()));
            assertTrue(readsTheModel(name), name + " lies among the numerics.");
            assertTrue(services.lines().anyMatch(name::equals), name + " is not in its bundle's list of services.");
            assertTrue(
                    solver.isAnnotatedWith("org.osgi.service.component.annotations.Component"),
                    name + " is no OSGi component.");
        }
    }

    @Test
    void classesOfTheMetamodelAreNotCommitted() {
        List<String> generated = Use.CLASSES.stream()
                .filter(type ->
                        type.isAssignableTo(EObject.class) && type.getName().endsWith("Impl"))
                .map(JavaClass::getName)
                .toList();
        assertTrue(generated.contains(PREFIX + "model.impl.ModelImpl"));
        assertEquals(
                List.of(),
                generated.stream().flatMap(name -> Bundle.source(name).stream()).toList());
    }
}
