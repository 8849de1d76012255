package org.fissura.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.analysis.Solvers;
import org.fissura.core.Progress;
import org.fissura.exchange.solver.ModalAnalysisSolver;
import org.fissura.fem.LoadStep;
import org.fissura.fem.StaticSolution;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.ModalSource;
import org.fissura.model.solutions.ModalAnalysis;
import org.junit.jupiter.api.Test;

/** What the modes of a frame offer to another analysis. */
class StructureSourceTest {
    private static final Example GANTRY = Example.body("sign-gantry");

    private record Offered(ModalSource source, double[] nominal) {}

    private static Offered offered(Example example) {
        List<Offered> found = new ArrayList<>();
        Solver<ModalAnalysis> watcher = new Solver<>() {
            @Override
            public Class<ModalAnalysis> analysisType() {
                return ModalAnalysis.class;
            }

            @Override
            public Computation prepare(ModalAnalysis analysis, Scope scope, Progress progress) {
                Computation modes = new ModalAnalysisSolver().prepare(analysis, scope, progress);
                found.add(new Offered((ModalSource) modes, scope.parameters().nominal()));
                return modes;
            }
        };
        new Runner(Solvers.of(List.of(watcher))).check(example.model(), Progress.NONE);
        return found.get(0);
    }

    @Test
    void jointsAndBeamsAreSetsAndTheProblemTakesOtherLoads() {
        Offered offered = offered(GANTRY);
        ModalSource source = offered.source();
        assertFalse(source.structureVaries());
        assertEquals(4, source.modes(offered.nominal(), Progress.NONE).count());
        Structure structure = source.structure(offered.nominal(), Progress.NONE);
        int knee = structure.mesh().nodeSet("knee").orElseThrow()[0];
        List<LoadStep.Line> wind = Arrays.stream(
                        structure.mesh().elementSet("post").orElseThrow())
                .mapToObj(element -> new LoadStep.Line(element, new Vector3(100, 0, 0)))
                .toList();
        LoadStep step =
                new LoadStep(source.held(offered.nominal(), Progress.NONE), List.of(), List.of(), List.of(), wind);
        StaticSolution solution = source.problem(offered.nominal(), Progress.NONE)
                .with(structure, step)
                .statics(Progress.NONE);
        double inertia = Math.PI * (Math.pow(0.3, 4) - Math.pow(0.284, 4)) / 64;
        Expect.assertWithin(
                1e-9,
                100 * Math.pow(6, 4) / (8 * Bodies.E * inertia),
                solution.displacements().value(knee, 0));
    }

    @Test
    void aRandomDimensionMakesTheStructureVary() {
        assertTrue(offered(GANTRY.set("height=normal(mean=6 m, sd=0.1 m)"))
                .source()
                .structureVaries());
    }
}
