package org.fissura.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.analysis.Solvers;
import org.fissura.core.Cancellation;
import org.fissura.core.Numbers;
import org.fissura.core.Progress;
import org.fissura.frame.solver.FrameSolver;
import org.fissura.model.Model;
import org.fissura.model.frames.FrameFatigue;
import org.fissura.model.frames.Integrator;
import org.fissura.model.io.ModelFile;

/** The cost of one life of the two-storey frame, on the path that sampling takes. */
final class FrameBenchmarks {
    private static final String EXAMPLE = "frame/two-storey";
    private static final int LIVES = 100_000;

    private FrameBenchmarks() {}

    static List<Figure> integrator() {
        DoubleSupplier adaptive = life(Integrator.ADAPTIVE);
        DoubleSupplier stepped = life(Integrator.CYCLE_BY_CYCLE);
        double fast = Timing.seconds(adaptive);
        double slow = Timing.seconds(stepped);
        double life = adaptive.getAsDouble();
        double reference = stepped.getAsDouble();
        return List.of(
                Figure.atLeast(
                        "Speed-up of one life over cycle-by-cycle stepping",
                        slow / fast,
                        5000,
                        Figure.time(fast) + " against " + Figure.time(slow)),
                Figure.atMost(
                        "Relative difference of their lives",
                        Math.abs(life / reference - 1),
                        1e-4,
                        Numbers.format(life, 8) + " against " + Numbers.format(reference, 8)));
    }

    static List<Figure> baseline() throws IOException, InterruptedException {
        double theirs = secondsOfC();
        double ours = Timing.seconds(life(Integrator.ADAPTIVE));
        double study = Programs.analysis(Programs.sample(EXAMPLE, "256m", LIVES, 1))
                .get("seconds")
                .getAsDouble();
        return List.of(
                Figure.atMost(
                        "Time of one life, over the C program's",
                        ours / theirs,
                        1,
                        Figure.time(ours) + " against " + Figure.time(theirs)),
                Figure.atMost(
                        "Time of a 100,000-sample study on one thread, cold and with all statistics, over the C program's lives",
                        study / (theirs * LIVES),
                        1,
                        Figure.time(study) + " against " + Figure.time(theirs * LIVES)));
    }

    private static double secondsOfC() throws IOException, InterruptedException {
        Path folder = Programs.shared("FISSURA_BASELINE", "baseline");
        Path program = Files.createTempFile("cycles", "");
        try {
            Programs.output(new ProcessBuilder(
                            "gcc",
                            "-O2",
                            "-o",
                            program.toString(),
                            folder.resolve("cycles.c").toString(),
                            "-lm")
                    .start());
            Process run = new ProcessBuilder(program.toString(), "jump", "1e-4", "1", Integer.toString(LIVES))
                    .redirectInput(folder.resolve("two-storey.txt").toFile())
                    .start();
            return Timing.median(Programs.output(run)
                    .lines()
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1))));
        } finally {
            Files.deleteIfExists(program);
        }
    }

    /** Computes the life anew at every call. */
    private static DoubleSupplier life(Integrator integrator) {
        Model model = ModelFile.read(Programs.example(EXAMPLE)).model();
        ((FrameFatigue) model.getAnalyses().get(0)).setIntegrator(integrator);
        Catcher catcher = new Catcher();
        new Runner(Solvers.of(List.of(catcher))).check(model, Progress.NONE);
        return catcher.life;
    }

    /** Stands in for the frame solver, to get hold of the evaluator that a study would be given. */
    private static final class Catcher implements Solver<FrameFatigue> {
        private DoubleSupplier life;

        @Override
        public Class<FrameFatigue> analysisType() {
            return FrameFatigue.class;
        }

        @Override
        public Computation prepare(FrameFatigue analysis, Scope scope, Progress progress) {
            Computation computation = new FrameSolver().prepare(analysis, scope, progress);
            Evaluator evaluator = computation.newEvaluator(
                    computation.outputs().stream()
                            .filter(output -> output.name().equals("life"))
                            .toList(),
                    Cancellation.NEVER);
            double[] parameters = scope.parameters().nominal();
            double[] outputs = new double[1];
            life = () -> evaluator.evaluate(parameters, outputs).solved() ? outputs[0] : Double.NaN;
            return computation;
        }
    }
}
