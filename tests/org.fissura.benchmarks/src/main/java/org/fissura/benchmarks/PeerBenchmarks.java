package org.fissura.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fissura.core.Numbers;

/** Crude Monte Carlo and FORM on problem RP8, beside OpenTURNS and a vectorised numpy loop. All run on one thread. */
final class PeerBenchmarks {
    private static final long SAMPLES = 30_000_000;
    private static final int ROUNDS = 3;

    /** Prints the best samples a second of OpenTURNS and of numpy, and the evaluations of OpenTURNS' FORM. */
    private static final String PEERS = """
            import json, sys, time
            import numpy as np, openturns as ot

            problem = next(p for p in json.load(open(sys.argv[1])) if p["name"] == "RP8")
            names = [v["name"] for v in problem["variables"]]
            laws = [ot.LogNormalMuSigma(v["mean"], v["sd"]).getDistribution() for v in problem["variables"]]
            joint = ot.ComposedDistribution(laws)
            g = ot.SymbolicFunction(names, [problem["g"]])

            def event(function: ot.Function) -> ot.ThresholdEvent:
                return ot.ThresholdEvent(ot.CompositeRandomVector(function, ot.RandomVector(joint)), ot.Less(), 0)

            def turns() -> float:
                study = ot.ProbabilitySimulationAlgorithm(event(g), ot.MonteCarloExperiment())
                study.setBlockSize(10000)
                study.setMaximumOuterSampling(200)
                study.setMaximumCoefficientOfVariation(0)
                start = time.perf_counter()
                study.run()
                return 2e6 / (time.perf_counter() - start)

            def vectorised() -> float:
                random = np.random.default_rng(1)
                logs = [tuple(law.getParameter())[:2] for law in laws]
                start = time.perf_counter()
                for _ in range(1000):
                    values = {n: np.exp(m + s * random.standard_normal(10000)) for n, (m, s) in zip(names, logs)}
                    np.count_nonzero(eval(formula, values) <= 0)
                return 1e7 / (time.perf_counter() - start)

            formula = compile(problem["g"], "g", "eval")
            calls = []
            opaque = ot.PythonFunction(len(names), 1, lambda x: calls.append(1) or g(x))
            ot.FORM(ot.AbdoRackwitz(), event(opaque), joint.getMean()).run()
            print(max(turns() for _ in range(3)), max(vectorised() for _ in range(3)), len(calls))
            """;

    private PeerBenchmarks() {}

    static List<Figure> openturns() throws IOException, InterruptedException {
        double[] peers = peers();
        PublicProblem problem = PublicProblem.named("RP8");
        double ours = Timing.median(IntStream.range(0, ROUNDS)
                .mapToDouble(seed -> SAMPLES
                        / problem.run("mc", seed, Long.toString(SAMPLES), 1).seconds()));
        return List.of(
                Figure.atLeast(
                        "Crude samples a second on RP8, over OpenTURNS'",
                        ours / peers[0],
                        5,
                        millions(ours) + " against " + millions(peers[0])),
                Figure.atLeast(
                        "The same, over vectorised numpy's",
                        ours / peers[1],
                        1,
                        millions(ours) + " against " + millions(peers[1])),
                Figure.atMost(
                        "Evaluations of FORM on RP8, with all its checks",
                        (double) problem.run("form", 1).evaluations(),
                        93,
                        "OpenTURNS takes " + Math.round(peers[2]) + " for its search"));
    }

    private static String millions(double rate) {
        return Numbers.format(rate / 1e6, 3) + " million";
    }

    private static double[] peers() throws IOException, InterruptedException {
        for (String python : List.of("/usr/bin/python3", "python3")) {
            if (hasPeers(python)) {
                ProcessBuilder command = new ProcessBuilder(
                                python, "-c", PEERS, PublicProblem.file().toString())
                        .redirectError(ProcessBuilder.Redirect.INHERIT);
                List.of("OPENTURNS_NUM_THREADS", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS")
                        .forEach(name -> command.environment().put(name, "1"));
                return Pattern.compile("\\s+")
                        .splitAsStream(Programs.output(command.start()).strip())
                        .mapToDouble(Double::parseDouble)
                        .toArray();
            }
        }
        throw new Benchmark.Unavailable("install python3-openturns and python3-numpy");
    }

    private static boolean hasPeers(String python) throws InterruptedException {
        try {
            return new ProcessBuilder(python, "-c", "import numpy, openturns")
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException missing) {
            return false;
        }
    }
}
