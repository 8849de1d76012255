package org.fissura.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Cancellation;
import org.fissura.core.Progress;
import org.fissura.model.Model;
import org.fissura.model.io.ModelFile;

/** How long runs of every kind take to end after Stop, which is pressed at several moments of each. */
final class CancelBenchmarks {
    private static final double[] MOMENTS = {0.05, 0.3, 1, 2.5};
    private static final int BAYS = 24;
    /** Of 49 members each, which makes 4,998. */
    private static final int STOREYS = 102;

    private static final String ENDLESS = " samples='1000000000'";
    private static final String LIFE = " output='fatigue.life'";

    private CancelBenchmarks() {}

    static List<Figure> cancel() {
        String small = frame(2, 5, "adaptive");
        String middling = frame(4, 12, "adaptive");
        String large = frame(BAYS / 2, STOREYS / 2, "adaptive");
        String quick = small + reliability(small);
        String slow = large + reliability(large);
        Map<String, String> methods = new LinkedHashMap<>();
        for (String method : List.of("auto", "mc", "lhs", "sobol", "importance", "subset")) {
            methods.put(method, quick + " method='" + method + "' targetCov='0.0001'/>");
        }
        methods.put("lhs with a fixed count", quick + " method='lhs'" + ENDLESS + "/>");
        for (String method : List.of("fosm", "form", "sorm", "active")) {
            methods.put(method, slow + " method='" + method + "'/>");
        }
        methods.put("active on a quick solver", quick + " method='active' targetCov='0.01'/>");
        Map<String, String> studies = new LinkedHashMap<>();
        studies.put("scatter", small + study("Scatter", LIFE + ENDLESS));
        studies.put("scatter of a quick formula", small + study("Scatter", " output='load * c'" + ENDLESS));
        studies.put("Sobol indices", small + study("SobolIndices", LIFE + " samples='100000'"));
        studies.put(
                "sweep", middling + study("Sweep", LIFE + " parameter='load' from='50 kN' to='90 kN' points='1000'"));
        studies.put("calibration", large + study("Calibration", LIFE + " parameter='load' target='1000'"));
        return List.of(
                longest("a reliability method", methods),
                longest("a study", studies),
                longest("a frame stepped cycle by cycle", Map.of("108 members", frame(4, 12, "cycleByCycle"))),
                longest("a large frame", Map.of("4,998 members", frame(BAYS, STOREYS, "adaptive"))));
    }

    private static Figure longest(String what, Map<String, String> models) {
        double worst = 0;
        String slowest = "";
        int stops = 0;
        int kept = 0;
        for (Map.Entry<String, String> entry : models.entrySet()) {
            int before = stops;
            for (double moment : MOMENTS) {
                Model model = parse(entry.getValue());
                long pressed = System.nanoTime() + (long) (moment * 1e9);
                boolean partial = run(model, () -> System.nanoTime() >= pressed);
                double wait = (System.nanoTime() - pressed) / 1e9;
                stops += wait >= 0 ? 1 : 0;
                kept += partial ? 1 : 0;
                if (wait > worst) {
                    worst = wait;
                    slowest = entry.getKey();
                }
            }
            if (stops == before) {
                throw new IllegalStateException(entry.getKey() + " ended before it could be stopped.");
            }
        }
        return Figure.atMost(
                "Longest wait after Stop for " + what + ", in seconds",
                worst,
                1,
                slowest + "; " + stops + " stops, " + kept + " with partial results");
    }

    /** Runs the last analysis, and returns whether it kept partial results. */
    private static boolean run(Model model, Cancellation stop) {
        String last = model.getAnalyses().get(model.getAnalyses().size() - 1).getName();
        try {
            return new Runner(Solvers.fromClassPath())
                    .run(model, List.of(last), Progress.silent(stop))
                    .outcomes()
                    .get(0)
                    .results()
                    .partial();
        } catch (CancellationException e) {
            return false;
        }
    }

    private static Model parse(String elements) {
        String text =
                "<fissura:Model xmlns:fissura='urn:fissura:model' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' formatVersion='1'>"
                        + elements + "</fissura:Model>";
        return ModelFile.parse(text.getBytes(StandardCharsets.UTF_8), "benchmark")
                .model();
    }

    /** The open tag of an analysis in which failure is a life of less than a third of the frame's nominal one. */
    private static String reliability(String frame) {
        double life = new Runner(Solvers.fromClassPath())
                .run(parse(frame), List.of(), Progress.NONE)
                .results("fatigue")
                .value("life");
        return "<analysis xsi:type='Reliability' name='study' limitState='fatigue.life - " + life / 3 + "'";
    }

    private static String study(String type, String settings) {
        return "<analysis xsi:type='" + type + "' name='study'" + settings + "/>";
    }

    private static String frame(int bays, int storeys, String integrator) {
        StringBuilder text = new StringBuilder("""
                <parameter name='load'><distribution xsi:type='Lognormal' mean='100 kN' cov='0.1'/></parameter>
                <parameter name='c'><distribution xsi:type='Lognormal' lambda='-25.86' zeta='0.24'/></parameter>
                <material name='steel' youngsModulus='200 GPa'>
                  <growthLaw xsi:type='Paris' coefficient='c' exponent='3' rateUnit='m/cycle' intensityUnit='MPa*m^0.5'/>
                </material>
                <section xsi:type='Rectangle' name='beam' width='0.2 m' depth='0.6 m'/>
                """);
        int columns = bays + 1;
        for (int joint = 0; joint < columns * (storeys + 1); joint++) {
            text.append("<node name='n" + joint + "' x='" + 6 * (joint % columns) + " m' y='" + 3 * (joint / columns)
                    + " m'/>");
            if (joint < columns) {
                text.append("<support node='n" + joint + "' kind='fixed'/>");
            } else {
                text.append(member(joint - columns, joint)).append(joint % columns > 0 ? member(joint - 1, joint) : "");
            }
        }
        return text + "<loadCase name='sway'><load node='n" + columns * storeys + "' fx='load'/></loadCase>"
                + "<analysis xsi:type='FrameFatigue' name='fatigue' integrator='" + integrator
                + "'><block loadCase='sway'/></analysis>";
    }

    private static String member(int from, int to) {
        return "<member name='m" + from + "_" + to + "' from='n" + from + "' to='n" + to
                + "' section='beam' material='steel'/>";
    }
}
