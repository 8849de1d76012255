package org.fissura.cli;

import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Spelling;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.studies.Method;
import org.fissura.model.studies.Reliability;
import org.fissura.model.studies.StudiesPackage;
import picocli.CommandLine.Option;

/** The options that replace the settings of reliability analyses and other studies. */
final class SamplingOptions {
    private static final double MOST_SAMPLES = 1e15;
    private static final int MOST_THREADS = 1024;

    /** Methods that stop at a target. A number of samples meant for another would make auto crude, and these slow. */
    private static final Set<String> SELF_SIZING = Set.of("auto", "importance", "subset", "active");

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description =
                    "The method of each reliability analysis and study: auto, mc, lhs, sobol, fosm, form, sorm, importance, subset or active.")
    String method;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Draw exactly N samples; with --target-cov, at most N.")
    Double samples;

    @Option(
            names = "--target-cov",
            paramLabel = "V",
            description = "Stop sampling at this coefficient of variation of the failure probability, such as 0.05.")
    Double targetCov;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The seed of the random numbers, a whole number. The default is fixed, so runs repeat.")
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "The number of threads; all cores by default. It changes no result.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** Throws {@link InputException} for a value that makes no sense. */
    void applyTo(Model model) {
        require(
                samples == null || (samples >= 1 && samples <= MOST_SAMPLES && samples == Math.rint(samples)),
                "--samples",
                "Give a whole number from 1 to 1e15.");
        require(
                targetCov == null || (targetCov > 0 && targetCov < 1),
                "--target-cov",
                "Give a number between 0 and 1, such as 0.05.");
        require(threads >= 1 && threads <= MOST_THREADS, "--threads", "Give a number from 1 to " + MOST_THREADS + ".");
        if (method != null && Method.get(method) == null) {
            throw new InputException(
                    Place.in("--method"),
                    "There is no method '" + method + "'."
                            + Spelling.hint(
                                    "",
                                    Method.VALUES.stream()
                                            .map(Method::getLiteral)
                                            .toList()));
        }
        model.getAnalyses().forEach(this::applyTo);
    }

    /** Goes by the names of the settings, so it serves any kind of analysis that has them. */
    private void applyTo(Analysis analysis) {
        if (method != null
                && SELF_SIZING.contains(method)
                && analysis instanceof Reliability reliability
                && reliability.getMethod() != Method.get(method)) {
            reliability.eUnset(StudiesPackage.Literals.RELIABILITY__SAMPLES);
        }
        set(analysis, "method", method);
        set(analysis, "seed", seed == null ? null : seed.toString());
        EStructuralFeature target = analysis.eClass().getEStructuralFeature("targetCov");
        if (target != null && (samples != null || targetCov != null)) {
            analysis.eUnset(target);
            analysis.eUnset(analysis.eClass().getEStructuralFeature("samples"));
        }
        set(analysis, "samples", samples == null ? null : Long.toString(samples.longValue()));
        set(analysis, "targetCov", targetCov == null ? null : targetCov.toString());
    }

    /** Passes over an analysis that has no such setting, or no such choice. */
    private static void set(Analysis analysis, String name, String text) {
        if (text != null
                && analysis.eClass().getEStructuralFeature(name) instanceof EAttribute setting
                && !(setting.getEType() instanceof EEnum choices && choices.getEEnumLiteralByLiteral(text) == null)) {
            analysis.eSet(setting, EcoreUtil.createFromString(setting.getEAttributeType(), text));
        }
    }

    private static void require(boolean condition, String option, String advice) {
        if (!condition) {
            throw new InputException(Place.in(option), advice);
        }
    }
}
