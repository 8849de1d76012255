package org.fissura.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.fissura.analysis.Computation;
import org.fissura.analysis.PlugInSolver;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solvers;
import org.fissura.cohesive.elastic.BoundarySystem;
import org.fissura.cohesive.elastic.Dipoles;
import org.fissura.cohesive.elastic.LoadCase;
import org.fissura.cohesive.elastic.PlaneBody;
import org.fissura.cohesive.intensity.Intensities;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.Run;
import org.fissura.crack.CrackedPart;
import org.fissura.crack.Geometry;
import org.fissura.crack.Loading;
import org.fissura.crack.RateLaw;
import org.fissura.crack.geometry.CentreCrackedPlate;
import org.fissura.crack.laws.ParisLaw;
import org.fissura.fem.Elastic;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeProblem;
import org.fissura.fem.LoadStep;
import org.fissura.fem.Profile;
import org.fissura.fem.Section;
import org.fissura.fem.StaticSolution;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;
import org.fissura.fem.meshing.Outline;
import org.fissura.fem.meshing.PlanePoint;
import org.fissura.frame.Frame;
import org.fissura.frame.FrameLife;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.io.ModelFile;
import org.fissura.model.values.Assignments;
import org.fissura.model.values.Variable;
import org.fissura.notch.DirectField;
import org.fissura.notch.KirschHole;
import org.fissura.notch.Method;
import org.fissura.notch.NotchField;
import org.fissura.probability.JointLaw;
import org.fissura.probability.Law;
import org.fissura.probability.Laws;
import org.fissura.reliability.FailureProbability;
import org.fissura.reliability.Settings;
import org.fissura.report.ResultFolder;
import org.fissura.report.RunFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/java-api.md, word for word, each against a closed form. */
class ApiExamplesTest {
    private final Path examples = Bundle.CHECKOUT.resolve("examples");

    /** With x = a/h, the range of K is K0 / (1 - x)², and the square section fails at (1 - x)³ = 0.1. */
    private static double cantileverLife(double length, double load, double paris) {
        double start = load * length * Math.sqrt(length / (2 * Math.pow(0.2, 6) / 12)) / 1e6;
        return 0.2 * (1 - Math.pow(0.1, 7.0 / 3)) / (7 * paris * Math.pow(start, 3));
    }

    @Test
    void model(@TempDir Path folder) throws IOException {
        ModelFile file = ModelFile.read(examples.resolve("frame/cantilever.fissura"));
        Model model = file.model();
        Assignments.apply(model, List.of("L=1.5 m", "load=80 kN"), "my program");
        Runner runner = new Runner(Solvers.fromClassPath());
        List<Problem> problems = runner.check(model, Progress.NONE);
        Run run = runner.run(model, List.of("fatigue"), Progress.NONE);
        double life = run.results("fatigue").value("life");
        file.save(folder.resolve("longer.fissura"));
        RunFile.write(run, folder.resolve("longer.fissura-run"));
        ResultFolder.write(run, folder);

        assertTrue(problems.stream().noneMatch(Problem::isError), problems.toString());
        assertEquals(1, life / cantileverLife(1.5, 80e3, Math.exp(-25.86)), 1e-3);
        assertEquals(run, RunFile.read(folder.resolve("longer.fissura-run")));
        assertTrue(Files.exists(folder.resolve("report.html")));
        Model saved = ModelFile.read(folder.resolve("longer.fissura")).model();
        assertEquals("1.5 m", saved.getParameters().get(0).getValue());
    }

    @Test
    void reliability() {
        Map<String, Law> laws = new LinkedHashMap<>();
        laws.put("R", Laws.normal(230, 20));
        laws.put("S", Laws.normal(150, 20));
        JointLaw independent = JointLaw.of(laws);
        JointLaw variables = independent.with(List.of(independent.pair("R", "S", 0.5)));
        Settings form = Settings.DEFAULT.withMethod(Settings.Method.FORM);
        double beta = FailureProbability.of(variables, x -> x[0] - x[1], form).value("beta");

        assertEquals(80 / Math.sqrt(400 + 400 - 2 * 0.5 * 400), beta, 1e-4);
    }

    @Test
    void frame() {
        Frame.Node root = new Frame.Node("root", 0, 0, Frame.Support.FIXED);
        Frame.Node tip = new Frame.Node("tip", 1, 0, Frame.Support.FREE);
        Frame.Material steel = Frame.Material.paris(200e9, 6e-12, 3);
        Frame.Member beam =
                new Frame.Member(Frame.End.at(0), Frame.End.at(1), Frame.Section.rectangle(0.2, 0.2), steel);
        Frame frame = new Frame(List.of(root, tip), List.of(beam));
        Frame.Block block = Frame.Block.untilFailure(new Frame.Load(1, 0, 100e3, 0));
        FrameLife life = FrameLife.of(frame, List.of(block), FrameLife.Options.DEFAULT);

        assertEquals(1, life.cycles() / cantileverLife(1, 100e3, 6e-12), 1e-3);
    }

    @Test
    void crack() {
        Geometry plate = new CentreCrackedPlate(Double.POSITIVE_INFINITY);
        RateLaw law = new ParisLaw(1e-11, 3, 1e6);
        CrackedPart part = CrackedPart.of(plate, 0.001, law, 60e6, Loading.constant(0, 100e6));
        double cycles = part.grow().life();

        double critical = 0.6 * 0.6 / Math.PI;
        double exact = 2 * (1 / Math.sqrt(0.001) - 1 / Math.sqrt(critical)) / (1e-11 * 1e6 * Math.pow(Math.PI, 1.5));
        assertEquals(1, cycles / exact, 1e-4);
    }

    @Test
    void finiteElements() {
        FeMesh.Builder mesh = FeMesh.builder();
        int root = mesh.node(1, 0, 0, 0);
        int tip = mesh.node(2, 2, 0, 0);
        mesh.element(1, ElementType.BEAM, root, tip);
        Elastic steel = new Elastic("steel", 200e9, 0.3, 7850);
        Section square = new Section.Beam(steel, new Profile.Rectangle(0.02, 0.02), new Vector3(0, 0, 1));
        Structure structure = new Structure(mesh.build(), List.of(square), List.of());
        List<LoadStep.AtNode> held = new ArrayList<>();
        for (int freedom = 0; freedom < 6; freedom++) {
            held.add(new LoadStep.AtNode(root, freedom, 0));
        }
        LoadStep step = new LoadStep(held, List.of(new LoadStep.AtNode(tip, 1, 10)), List.of(), List.of());
        StaticSolution solution =
                FeProblem.of(structure, step, 1, Progress.NONE).statics(Progress.NONE);
        double deflection = solution.displacements().value(tip, 1);

        assertEquals(1, deflection / (10 * 8 / (3 * 200e9 * Math.pow(0.02, 4) / 12)), 1e-3);
    }

    @Test
    void notch() {
        NotchField field = new DirectField(new KirschHole(0.001, 100e6), 0.05);
        double stress = field.effective(Method.POINT, 0.0004);

        assertEquals(100e6 * (1 + 0.5 / Math.pow(1.2, 2) + 1.5 / Math.pow(1.2, 4)), stress, 1);
    }

    @Test
    void boundaryElements() {
        PlaneBody body = PlaneBody.of(new Outline(List.of(), List.of()), false, 0.2)
                .withNotch("slit", new PlanePoint(-0.01, 0), new PlanePoint(0.01, 0));
        LoadCase tension = LoadCase.of(new LoadCase.RemoteStress(0, 1e6, 0));
        Dipoles dipoles = Dipoles.of(BoundarySystem.of(body, Cancellation.NEVER), List.of(tension), 30e9, 1);
        double intensity = Intensities.of(dipoles).tips(1).get(0).opening();

        assertEquals(1, intensity / (1e6 * Math.sqrt(Math.PI * 0.01)), 1e-3);
    }

    /** Reads a built-in kind as a plug-in reads its own: by name. */
    private static final class ByName extends PlugInSolver {
        ByName() {
            super("urn:fissura:model:frames", "FrameFatigue");
        }

        @Override
        public Computation prepare(Analysis analysis, Scope scope, Progress progress) {
            assertEquals(
                    List.of("c", "load"),
                    scope.variables().stream().map(Variable::name).toList());
            assertThrows(IllegalArgumentException.class, () -> targets(analysis, "cycles"));
            EObject member = targets(scope.model(), "members").get(0);
            String material = text(targets(member, "material").get(0), "name").orElseThrow();
            throw new InputException(place(analysis, "cycles"), "Not for " + material + ".");
        }
    }

    @Test
    void plugInReadsByNameAndPlacesItsErrors() {
        Model model =
                ModelFile.read(examples.resolve("frame/cantilever.fissura")).model();
        Runner runner = new Runner(Solvers.of(List.of(new ByName())));
        Problem problem = assertThrows(InputException.class, () -> runner.run(model, List.of("fatigue"), Progress.NONE))
                .problems()
                .get(0);
        assertEquals("Not for steel.", problem.message());
        assertTrue(problem.place().toString().matches(".*cantilever.fissura:\\d+.*cycles.*"), problem.toString());
    }
}
