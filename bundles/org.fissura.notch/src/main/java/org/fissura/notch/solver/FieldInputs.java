package org.fissura.notch.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fissura.analysis.Scope;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.fem.shared.StressSource;
import org.fissura.model.meta.Elements;
import org.fissura.model.notchfields.FieldNotch;
import org.fissura.model.notchfields.NotchfieldsPackage;
import org.fissura.notch.DirectField;
import org.fissura.notch.NotchField;
import org.fissura.notch.NotchProfile;
import org.fissura.notch.fields.FieldReview;
import org.fissura.notch.fields.NotchFault;
import org.fissura.notch.fields.NotchSearch;
import org.fissura.notch.fields.RootChoice;
import org.fissura.notch.fields.StressedMesh;

/** A notch in the stresses of another analysis. It is found, and a drawn part is refined, at the nominal parameters. */
final class FieldInputs implements PartInputs {
    private static final NotchfieldsPackage FIELDS = NotchfieldsPackage.eINSTANCE;

    private final FieldNotch notch;
    private final StressSource source;
    private final GivenNotch given;
    private final double[] nominal;
    private final StressedMesh.Reading reading;
    private final RootChoice choice;
    private final double tolerance;
    private final double preparedLength;
    private final NotchSearch search;
    private final NotchField profile;

    FieldInputs(FieldNotch notch, Scope scope, double length, Progress progress) {
        this.notch = notch;
        source = scope.use(
                notch,
                FIELDS.getFieldNotch_Field(),
                StressSource.class,
                "gives no static stresses. Name a static analysis, a static step of a deck or an imported result.");
        Place place = Elements.place(notch, FIELDS.getFieldNotch_Field());
        if (!source.units().known()) {
            throw new InputException(
                    place,
                    "The units of '" + notch.getField().getName()
                            + "' are unknown, and a critical distance needs real lengths and stresses. Set the units of its deck or result, such as mm-N-MPa, or import it with --units.");
        }
        nominal = scope.parameters().nominal();
        if (source.factor(nominal) == 0) {
            throw new InputException(
                    place,
                    "'" + notch.getField().getName()
                            + "' has no load at the nominal parameters. Give it the greatest load of the cycle.");
        }
        given = GivenNotch.of(
                notch,
                FIELDS.getFieldNotch_NominalStress(),
                FIELDS.getFieldNotch_Radius(),
                FIELDS.getFieldNotch_Angle(),
                scope);
        reading = new StressedMesh.Reading(Math.signum(source.factor(nominal)), FieldChoice.mirrors(notch));
        choice = FieldChoice.root(notch, scope);
        tolerance = scope.setting(notch, FIELDS.getFieldNotch_Tolerance()).orElseThrow();
        preparedLength = length;
        search = search(length, progress);
        profile = NotchProfile.of(search.nominal().path());
    }

    private NotchSearch search(double length, Progress progress) {
        try {
            return NotchSearch.of(source, reading, choice, length, tolerance, nominal, progress);
        } catch (NotchFault fault) {
            throw FieldChoice.placed(notch, fault);
        }
    }

    private double factor(double[] parameters) {
        double factor = reading.sign() * source.factor(parameters);
        if (factor < 0) {
            throw new NoAnswerException("the load is reversed, so its hot spot lies elsewhere");
        }
        return factor;
    }

    private boolean isNewField(double[] parameters) {
        return source.fieldVaries() && !Arrays.equals(nominal, 0, nominal.length, parameters, 0, nominal.length);
    }

    @Override
    public Sample newSample(Cancellation cancellation) {
        Progress silent = Progress.silent(cancellation);
        double radius = search.nominal().root().radius();
        return new ScaledSample(given) {
            @Override
            void read(double[] parameters) {
                if (isNewField(parameters)) {
                    NotchSearch.Located found = search.at(parameters, silent);
                    show(found.path(), factor(parameters), found.root().radius());
                } else {
                    show(profile, factor(parameters), radius);
                }
            }
        };
    }

    @Override
    public boolean isCostly() {
        return source.fieldVaries();
    }

    @Override
    public List<MethodNote> methods() {
        return List.of(FieldResults.note(choice, !search.steps().isEmpty(), source.fieldVaries()));
    }

    @Override
    public SolvedPart solve(double[] parameters, double length, Progress progress) {
        NotchSearch searched = length == preparedLength ? search : search(length, progress);
        NotchSearch.Located found = isNewField(parameters) ? searched.at(parameters, progress) : searched.nominal();
        DirectField path = found.path();
        double factor = factor(parameters);
        Sample sample = new ScaledSample(given) {
            @Override
            void read(double[] same) {
                show(path, factor, found.root().radius());
            }
        };
        sample.moveTo(parameters);
        Results.Builder results = Results.builder();
        new FieldResults(searched, found, factor).add(sample, results);
        FieldReview.of(searched, length, tolerance).forEach(results::warning);
        return new SolvedPart(
                sample,
                Optional.of(found.part().field(found.root()).times(factor)),
                found.part().thickness(found.root()),
                Double.NaN,
                searched.error(),
                results.build());
    }
}
