package org.fissura.fatigue.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.fissura.analysis.Scope;
import org.fissura.analysis.data.Measures;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.core.units.Dimension;
import org.fissura.fem.FeMesh;
import org.fissura.fem.StressField;
import org.fissura.fem.shared.StressSource;
import org.fissura.model.hotspots.HotspotsPackage;
import org.fissura.model.hotspots.LoadChannel;
import org.fissura.model.hotspots.MeshFatigue;
import org.fissura.model.hotspots.ScaledChannel;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Input;

/** The stress fields of a fatigue analysis, and how much of each a unit of every load signal causes. */
final class MeshChannels {
    private static final HotspotsPackage HOTSPOTS = HotspotsPackage.eINSTANCE;
    private static final int STEADY = -1;

    /** Result files keep six digits of a coordinate. */
    private static final double SAME_PLACE = 2e-5;

    private record Field(String name, StressSource source, Place place) {}

    private record Term(int signal, int field, ToDoubleFunction<double[]> factor) {}

    private final List<Field> fields = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private final Map<LoadChannel, Field> named = new HashMap<>();
    private final Input concentration;
    private final boolean meansMatter;

    MeshChannels(MeshFatigue analysis, Scope scope) {
        concentration = scope.input(analysis, HOTSPOTS.getMeshFatigue_Concentration());
        meansMatter = analysis.getMeanStress() != null;
        for (LoadChannel channel : analysis.getChannels()) {
            StressSource source = scope.use(
                    channel,
                    HOTSPOTS.getLoadChannel_Field(),
                    StressSource.class,
                    "gives no static stresses. Name a static analysis, a static step of a deck, or an imported result.");
            Field field = new Field(
                    channel.getField().getName(), source, Elements.place(channel, HOTSPOTS.getLoadChannel_Field()));
            if (!source.units().known()) {
                throw new InputException(
                        field.place(),
                        "The units of '" + field.name()
                                + "' are unknown, and fatigue needs real stresses. Set the units of its deck or result, such as mm-N-MPa, or import it with --units.");
            }
            named.put(channel, field);
        }
    }

    static <C extends LoadChannel> List<C> of(MeshFatigue analysis, Class<C> kind) {
        return analysis.getChannels().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The factor on a channel's field for an SI unit of a load of this dimension, before its scale. */
    static ToDoubleFunction<double[]> perUnit(ScaledChannel channel, Dimension load, Scope scope) {
        EAttribute attribute = HOTSPOTS.getScaledChannel_SolvedFor();
        Dimension scaled = load.times(Measures.dimension(channel, HOTSPOTS.getScaledChannel_Scale(), scope));
        Dimension given = Measures.dimension(channel, attribute, scope);
        Input solvedFor = scope.input(channel, attribute);
        Input scale = scope.input(channel, HOTSPOTS.getScaledChannel_Scale());
        if (solvedFor.nominal() == 0) {
            throw new InputException(
                    Elements.place(channel, attribute),
                    "A field cannot be scaled from a load of zero. Give the load that it was solved for.");
        } else if (!given.equals(scaled)) {
            throw new InputException(
                    Elements.place(channel, attribute),
                    "The channel's load is " + scaled + ", but the load that its field was solved for is " + given
                            + ". Give that load with its unit, or correct the unit of the column or spectrum.");
        }
        return parameters -> scale.value(parameters) / solvedFor.value(parameters);
    }

    /** Says that a unit of the signal causes this multiple of the channel's field. */
    void add(int signal, LoadChannel channel, ToDoubleFunction<double[]> factor) {
        Field field = named.get(channel);
        int index = fields.stream().map(Field::name).toList().indexOf(field.name());
        if (index < 0) {
            index = fields.size();
            fields.add(field);
        }
        terms.add(new Term(signal, index, factor));
    }

    /** Without a mean-stress rule it has no effect, and its field is not solved. */
    void addSteady(LoadChannel channel, ToDoubleFunction<double[]> factor) {
        if (meansMatter) {
            add(STEADY, channel, factor);
        }
    }

    boolean fieldsVary() {
        return fields.stream().anyMatch(field -> field.source().fieldVaries());
    }

    double metresPerLength() {
        return fields.get(0).source().units().length();
    }

    /** A row for each signal and one for the steady stress, with a factor for each field that gives Pa. */
    double[][] weights(int signals, double[] parameters) {
        double[][] weights = new double[signals + 1][fields.size()];
        for (Term term : terms) {
            StressSource source = fields.get(term.field()).source();
            double weight = concentration.value(parameters)
                    * term.factor().applyAsDouble(parameters)
                    * source.factor(parameters)
                    * source.units().stress();
            if (!Double.isFinite(weight)) {
                throw new NoAnswerException(
                        "The factor on a stress field is not a finite number. Check its scale and the load that it was solved for.");
            }
            weights[term.signal() == STEADY ? signals : term.signal()][term.field()] += weight;
        }
        return weights;
    }

    /** Throws {@link InputException} unless they are on one mesh. */
    List<StressField> solved(double[] parameters, Progress progress) {
        List<StressField> solved = fields.stream()
                .map(field -> field.source().field(parameters, progress))
                .toList();
        for (int i = 1; i < solved.size(); i++) {
            if (!solved.get(i).points().equals(solved.get(0).points())
                    || !coincide(
                            solved.get(0).mesh(),
                            solved.get(i).mesh(),
                            fields.get(i).source().units().length())) {
                throw new InputException(
                        fields.get(i).place(),
                        "'" + fields.get(i).name() + "' and '" + fields.get(0).name()
                                + "' are on different meshes, so their stresses cannot be added. Solve every load on the same body or deck.");
            }
        }
        return solved;
    }

    private boolean coincide(FeMesh first, FeMesh other, double otherMetres) {
        int count = 3 * first.nodeCount();
        double size = IntStream.range(0, count)
                .mapToDouble(i -> Math.abs(first.coordinate(i / 3, i % 3)))
                .max()
                .orElse(0);
        double ratio = otherMetres / metresPerLength();
        return other.nodeCount() == first.nodeCount()
                && IntStream.range(0, count)
                        .allMatch(i -> Math.abs(first.coordinate(i / 3, i % 3) - ratio * other.coordinate(i / 3, i % 3))
                                <= SAME_PLACE * size);
    }
}
