package org.fissura.notch.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.fissura.analysis.Output;
import org.fissura.analysis.Scope;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.Powers;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.core.units.Dimension;
import org.fissura.model.meta.Elements;
import org.fissura.model.notchuses.NotchLife;
import org.fissura.model.notchuses.NotchusesPackage;
import org.fissura.notch.NotchField;
import org.fissura.notch.inverse.CycleLength;
import org.fissura.notch.inverse.NotchedCurve;
import org.fissura.notch.inverse.PlainCurve;

/** The life of a notched part at a constant amplitude, as a function of the parameters. */
final class LifeComputation extends PartComputation<LifeComputation.Found> {
    private static final int POINTS = 41;
    /** The chart's flat part goes on to this multiple of the life at the limit. */
    private static final double RUN_OUT = 10;
    /** A cut-off that was meant to be the plain limit may differ from it by rounding. */
    private static final double SAME_LIMIT = 1.001;

    private static final String SHORT_PATH =
            "At this load the length is so great that the method reaches beyond the end of the path, so there is no life. Check the load and the length at short lives, or give a longer path.";
    private static final MethodNote NOTE = new MethodNote(
            "Finite life by critical distances",
            "The part lasts N cycles when its effective stress for the length L = A N^B equals the stress that a plain specimen bears for N cycles. Below the fatigue limit the life is infinite.",
            List.of(
                    "The amplitude is constant, and the stresses are elastic even where the root would yield.",
                    "The material's mean-stress rule holds at every life.",
                    "The curve's life factor multiplies the result, and does not change the length."),
            "Susmel and Taylor (2007), Fatigue and Fracture of Engineering Materials and Structures 30");

    private final LifeInputs inputs;
    private final UsedPart part;

    /** What one sample gives. */
    final class Found {
        NotchedCurve curve;
        double lifeFactor;
        /** Without the life factor. */
        double cycles;

        Found in(NotchField field, double[] parameters) {
            curve = inputs.notched(field, parameters);
            lifeFactor = inputs.curve.lifeFactor(parameters);
            cycles = curve.life();
            return this;
        }

        Found required() {
            if (Double.isNaN(cycles)) {
                throw new NoAnswerException(SHORT_PATH);
            }
            return this;
        }

        /** That at the nearer end of the curve, for a life of zero or infinity. */
        double length() {
            return curve.length()
                    .at(Math.min(
                            Math.max(cycles, curve.fewestCycles()),
                            curve.plain().limitCycles()));
        }

        double effective() {
            return curve.field().effective(curve.method(), length());
        }
    }

    LifeComputation(NotchLife analysis, Scope scope, Progress progress) {
        inputs = new LifeInputs(analysis, scope);
        double[] nominal = scope.parameters().nominal();
        PlainCurve plain;
        try {
            plain = inputs.plainCurve(nominal);
        } catch (NoAnswerException e) {
            throw new InputException(
                    Elements.place(analysis, NotchusesPackage.Literals.NOTCH_LIFE__CURVE), e.getMessage());
        }
        CycleLength length = inputs.length(plain, nominal);
        double atLimit = length.at(plain.limitCycles());
        part = new UsedPart(
                analysis.getPart(), scope, Math.min(atLimit, length.at(inputs.firstCycles(plain, nominal))), progress);
        NotchDoubts.requireMethod(
                part.nominal.stresses(),
                inputs.method,
                atLimit,
                Elements.place(analysis, NotchusesPackage.Literals.NOTCH_LIFE__METHOD));

        measures.add(
                new Output("life", "Life", Dimension.NONE, Output.Role.LIFE, List.of()),
                found -> found.lifeFactor * found.cycles);
        measures.add("criticalLength", "Length L at that life", Dimension.LENGTH, Found::length);
        measures.add("effectiveStress", "Effective stress, maximum", Dimension.STRESS, Found::effective);
        measures.add(
                "loadFactor",
                "Load at the fatigue limit over the load",
                Dimension.NONE,
                found -> found.curve.loadFactor(found.curve.plain().limitCycles()));
        measures.add(
                "coefficient",
                "A of L = A N^B",
                Dimension.LENGTH,
                found -> found.curve.length().coefficient());
        measures.add(
                "exponent",
                "B of L = A N^B",
                Dimension.NONE,
                found -> found.curve.length().exponent());

        Found found = new Found().in(part.nominal.stresses(), nominal);
        part.warn(inputs.method, found.length(), scope);
        doubts(found, nominal).forEach(warning -> scope.warn(Elements.place(analysis), warning));
    }

    private List<String> doubts(Found found, double[] nominal) {
        PlainCurve plain = found.curve.plain();
        List<String> warnings = new ArrayList<>();
        inputs.plain
                .yielding(part.nominal.stresses().nominalStress(), "Under this load")
                .ifPresent(warnings::add);
        if (plain.curve().cutOff() > SAME_LIMIT * 2 * plain.limit()) {
            warnings.add("The S-N curve is cut off at an amplitude of "
                    + NotchDoubts.pascals(plain.curve().cutOff() / 2) + ", above the material's plain limit of "
                    + NotchDoubts.pascals(plain.limit())
                    + ". The cut-off is taken as the limit; remove it to use the material's.");
        }
        if (found.curve.length().exponent() > 0) {
            warnings.add(
                    "The length grows with the life, and in metals it usually falls. Check the toughness or the short length, and the material's threshold.");
        }
        double first = inputs.firstCycles(plain, nominal);
        if (found.cycles == 0) {
            warnings.add("The load is above the upper end of the notched S-N curve, at "
                    + Numbers.format(found.curve.fewestCycles(), 3)
                    + " cycles, so the life is given as zero. Check the static strength.");
        } else if (Double.isFinite(found.cycles)) {
            if (found.cycles < first) {
                warnings.add("The life is below the short life of " + Numbers.format(first, 3)
                        + " cycles, so the length is extrapolated.");
            }
            warnings.addAll(
                    inputs.curve.doubts(sink -> sink.cycle(plain.curve().strength(found.cycles), 0, 1), nominal));
        }
        return warnings;
    }

    @Override
    public boolean isOnRequest(Output output) {
        return output.role() != Output.Role.LIFE;
    }

    @Override
    UsedPart part() {
        return part;
    }

    @Override
    List<MethodNote> notes() {
        return List.of(NOTE, inputs.curve.note(), inputs.plain.note());
    }

    @Override
    BiFunction<NotchField, double[], Found> newFinder() {
        Found found = new Found();
        return (field, parameters) -> found.in(field, parameters).required();
    }

    @Override
    void describe(Found found, SolvedPart solved, Results.Builder results) {
        results.scalar(
                "limitCycles",
                "Life at the fatigue limit",
                found.lifeFactor * found.curve.plain().limitCycles(),
                "cycles");
        draw(found, solved.stresses(), results);
    }

    /** In amplitudes of the nominal stress, or of the stress at the root where the part has none. */
    private static void draw(Found found, PartInputs.Sample stresses, Results.Builder results) {
        NotchedCurve curve = found.curve;
        double first = curve.fewestCycles();
        double last = curve.plain().limitCycles();
        boolean nominal = stresses.nominalStress() > 0;
        double share = (1 - curve.plain().ratio()) / 2;
        double applied = share * (nominal ? stresses.nominalStress() : stresses.along(0));
        Values cycles = Values.of(POINTS + 1, i -> first * Powers.of(last / first, Math.min(1, i / (POINTS - 1.0))));
        Values lives = Values.of(POINTS + 1, i -> found.lifeFactor * cycles.get(i) * (i < POINTS ? 1 : RUN_OUT));
        Values plain = Values.of(POINTS + 1, i -> share * curve.plain().maximum(cycles.get(i)));
        Values notched = Values.of(POINTS + 1, i -> applied * curve.loadFactor(cycles.get(i)));
        List<Series> series = new ArrayList<>(
                List.of(new Series.Line("Plain", lives, plain), new Series.Line("Notched", lives, notched)));
        if (found.cycles > 0) {
            boolean endless = Double.isInfinite(found.cycles);
            series.add(new Series.Points(
                    endless ? "This load, which never breaks it" : "This load",
                    Values.of(endless ? lives.get(POINTS) : found.lifeFactor * found.cycles),
                    Values.of(applied),
                    endless));
        }
        String title = "S-N curves at R = " + Numbers.format(curve.plain().ratio());
        String label = nominal ? "Nominal amplitude" : "Amplitude at the root";
        results.chart(new Chart(
                        title, "", new Chart.Axis("Cycles", "", true), new Chart.Axis(label, "Pa", true), series))
                .table(new Table(
                        "curve",
                        title,
                        true,
                        List.of(
                                new Column.Numeric("life", "Life", "cycles", lives),
                                new Column.Numeric(
                                        "length",
                                        "Length L",
                                        "m",
                                        Values.of(
                                                POINTS + 1, i -> curve.length().at(cycles.get(i)))),
                                new Column.Numeric("plain", "Plain amplitude", "Pa", plain),
                                new Column.Numeric("notched", label + ", notched", "Pa", notched))));
    }
}
