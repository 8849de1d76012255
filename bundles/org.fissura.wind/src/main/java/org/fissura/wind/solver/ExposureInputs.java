package org.fissura.wind.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fissura.analysis.Scope;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeUnits;
import org.fissura.fem.ModalSolution;
import org.fissura.fem.Structure;
import org.fissura.fem.StructureException;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.Clamps;
import org.fissura.fem.shared.ModalSource;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Input;
import org.fissura.model.wind.Exposure;
import org.fissura.model.wind.WindAction;
import org.fissura.model.wind.WindAnalysis;
import org.fissura.model.wind.WindPackage;
import org.fissura.model.wind.WindStress;
import org.fissura.wind.loads.LockIn;
import org.fissura.wind.loads.Shedding;
import org.fissura.wind.loads.Site;
import org.fissura.wind.loads.Station;
import org.fissura.wind.loads.WindForces;
import org.fissura.wind.response.Damping;
import org.fissura.wind.response.ModalModel;
import org.fissura.wind.response.ModalResponse;
import org.fissura.wind.response.ResponseOptions;
import org.fissura.wind.response.StressKind;
import org.fissura.wind.response.StressPoint;
import org.fissura.wind.response.StressPoints;

/**
 * The structure of a wind analysis and its response, as functions of the parameters. It must be the first to read from its
 * scope, since it tells by the order of reading which parameters reach the structure, and which only the wind.
 */
final class ExposureInputs {
    private static final WindPackage WIND = WindPackage.eINSTANCE;

    /** The highest frequency, where none is given, over that of the highest mode. */
    private static final double ABOVE_MODES = 1.4;

    /** Below this share of the highest frequency found, a mode is a rigid movement. */
    private static final double RIGID = 1e-5;

    /** The Scruton number of a mode that only twists or stretches the members is rounding, and above this. */
    private static final double NO_SWAY = 1e9;

    final boolean vortex;
    final int threads;
    final int askedModes;
    final Place modesPlace;
    final Place frequencyPlace;
    final Site.Up up;
    final StressKind kind;
    final boolean staticCorrection;
    final boolean aerodynamicDamping;
    final ForceInputs forces;
    final StationInputs stations;

    private final ModalSource source;
    private final List<DetailInputs> details;
    private final DampingInputs damping;
    private final OptionalDouble maxFrequency;
    private final List<Input> concentrations = new ArrayList<>();
    private final double[] nominal;
    private final Memo<Exposed> structure;
    private final Memo<WindState> wind;

    ExposureInputs(WindAnalysis analysis, Scope scope) {
        Exposure exposure = analysis.getExposure();
        vortex = analysis.getAction() == WindAction.VORTEX;
        threads = scope.threads();
        nominal = scope.parameters().nominal();
        modesPlace = Elements.place(exposure, WIND.getExposure_Modes());
        frequencyPlace = Elements.place(exposure, WIND.getExposure_MaxFrequency());
        kind = exposure.getStress() == WindStress.NORMAL ? StressKind.NORMAL : StressKind.VON_MISES;
        staticCorrection = exposure.isStaticCorrection();
        aerodynamicDamping = exposure.isAerodynamicDamping();
        DampingInputs.requireHertz(exposure, WIND.getExposure_MaxFrequency());
        maxFrequency = scope.setting(exposure, WIND.getExposure_MaxFrequency());

        source = scope.use(
                exposure,
                WIND.getExposure_Modes(),
                ModalSource.class,
                "gives no natural modes. Name an analysis of the kind ModalAnalysis, or a frequency step of a deck.");
        if (!source.units().known()) {
            throw new InputException(
                    modesPlace,
                    "The wind needs the size and mass of the structure, but its deck has no units. Give the deck its units.");
        }
        askedModes = source.modeCount();
        details = exposure.getDetails().stream()
                .map(detail -> new DetailInputs(detail, scope))
                .toList();
        stations = new StationInputs(exposure, scope);
        structure = new Memo<>(scope, 1);

        up = SiteInputs.up(exposure);
        forces = new ForceInputs(analysis, scope);
        damping = new DampingInputs(exposure, askedModes, scope);
        wind = new Memo<>(scope, 1);

        concentrations.add(scope.input(exposure, WIND.getExposure_Concentration()));
        exposure.getDetails()
                .forEach(detail -> concentrations.add(scope.input(detail, WIND.getWindDetail_Concentration())));
        if (DetailInputs.canCheckAtOnce(exposure)) {
            FeMesh mesh = source.structure(nominal, Progress.NONE).mesh();
            details.forEach(detail -> detail.requireNames(mesh));
        }
        if (kind == StressKind.VON_MISES && analysis.getMeanStress() != null) {
            scope.warn(
                    Elements.place(analysis.getMeanStress()),
                    "The von Mises spectrum has no mean, so the stress of the mean wind is not corrected for.");
        }
    }

    boolean structureVaries() {
        return structure.varies();
    }

    /** Whether the structure, site, drag, damping or a concentration factor differs between samples. */
    boolean varies() {
        return wind.varies() || concentrationVaries();
    }

    boolean concentrationVaries() {
        return concentrations.stream().anyMatch(Input::varies);
    }

    boolean isCostly() {
        return wind.varies();
    }

    /** For one thread's calls of {@link #exposed}. */
    <T> Memo<T> structureMemo(int kept) {
        return structure.alike(kept);
    }

    /** For one thread's calls of {@link #wind}, which also depend on these inputs. See {@link #concentrated}. */
    <T> Memo<T> windMemo(int kept, Input... more) {
        return wind.alike(kept, more);
    }

    /** One that does not vary is found once for all threads. */
    Exposed exposed(double[] parameters, Progress progress) {
        return structure.forThread().get(parameters, () -> expose(parameters, progress));
    }

    private Exposed expose(double[] parameters, Progress progress) {
        Structure built = source.structure(parameters, progress);
        FeUnits units = source.units();
        List<Station> loaded = stations.stations(built, units, parameters);
        forces.check(loaded);
        StressPoints finder = new StressPoints(built, units, loaded, up);
        List<Exposed.Spot> spots = spots(built.mesh(), finder, parameters);
        ModalSolution modes = source.modes(parameters, progress);
        if (modes.count() == 0 || !(modes.frequency(0) > RIGID * modes.frequency(modes.count() - 1))) {
            throw free(parameters);
        }
        try {
            ModalModel model = ModalModel.of(
                    built,
                    units,
                    source.problem(parameters, progress),
                    modes,
                    loaded,
                    spots.stream().map(Exposed.Spot::point).toList(),
                    kind,
                    progress);
            return new Exposed(
                    built,
                    units,
                    model,
                    spots,
                    details.stream().map(DetailInputs::name).toList(),
                    () -> {
                        synchronized (finder) {
                            return details.isEmpty() ? List.of() : finder.all();
                        }
                    });
        } catch (StructureException singular) {
            throw free(parameters);
        }
    }

    /** A warning if the point that governs lies in a solid beside a clamped face. */
    Optional<String> clampDoubt(Exposed exposed, Exposed.Spot spot, double[] parameters) {
        return spot.point().inSolid()
                        && new Clamps(exposed.structure.mesh(), source.held(parameters, Progress.NONE))
                                .touch(spot.point().element())
                ? Optional.of("The worst point, in " + exposed.words(spot) + ", " + Clamps.DOUBT)
                : Optional.empty();
    }

    private RuntimeException free(double[] parameters) {
        String cause =
                "The structure, or a part of it, can move freely, so the wind would carry it away. Hold it with restraints.";
        return structure.isSame(parameters, nominal)
                ? new InputException(modesPlace, cause)
                : new NoAnswerException(cause);
    }

    private List<Exposed.Spot> spots(FeMesh mesh, StressPoints finder, double[] parameters) {
        List<Exposed.Spot> spots = new ArrayList<>();
        for (int detail = 0; detail < details.size(); detail++) {
            for (StressPoint point :
                    details.get(detail).points(mesh, source.units().length(), finder, parameters)) {
                spots.add(new Exposed.Spot(spots.size(), point, detail));
            }
        }
        if (details.isEmpty()) {
            finder.all().forEach(point -> spots.add(new Exposed.Spot(spots.size(), point, Exposed.NO_DETAIL)));
        }
        if (spots.isEmpty()) {
            throw new InputException(
                    modesPlace,
                    "The structure has no point with a stress. Give its beams a tube or a rectangle as their profile.");
        }
        return spots;
    }

    /** The structure's own damping, by mode. */
    double[] ratios(Exposed exposed, double[] parameters) {
        Damping given = damping.at(parameters);
        try {
            return given.ratios(exposed.model.frequencies());
        } catch (NoAnswerException e) {
            if (wind.isSame(parameters, nominal)) {
                throw new InputException(damping.place, e.getMessage());
            }
            // Samples are counted by their reason, which therefore holds no numbers.
            throw new NoAnswerException(
                    damping.place.withinSource() + " does not give every mode one ratio above zero");
        }
    }

    /** In Hz. */
    double maxFrequency(Exposed exposed) {
        return maxFrequency.orElse(ABOVE_MODES * exposed.model.frequency(exposed.model.modeCount() - 1));
    }

    /** On one thread, for the mean speed at 10 m and the heading in radians. */
    WindState wind(Exposed exposed, double[] parameters, double speed, double heading, Cancellation cancellation) {
        return wind(exposed, parameters, speed, heading, 1, cancellation);
    }

    WindState wind(
            Exposed exposed,
            double[] parameters,
            double speed,
            double heading,
            int workers,
            Cancellation cancellation) {
        double[] ratios = ratios(exposed, parameters);
        WindForces loads = forces.forces(exposed.model.stations(), parameters, speed, heading);
        ResponseOptions options = ResponseOptions.upTo(maxFrequency(exposed))
                .withAerodynamicDamping(aerodynamicDamping)
                .withStaticCorrection(staticCorrection)
                .withThreads(workers);
        return new WindState(
                exposed,
                ModalResponse.of(exposed.model, loads, ratios, options, cancellation),
                ratios,
                factors(parameters));
    }

    /** A remembered response with the concentration factors of these parameters. */
    WindState concentrated(WindState state, double[] parameters) {
        return concentrationVaries()
                ? new WindState(state.exposed, state.response, state.ratios, factors(parameters))
                : state;
    }

    private double[] factors(double[] parameters) {
        return concentrations.stream()
                .mapToDouble(factor -> factor.value(parameters))
                .toArray();
    }

    /** For each distinct frequency whose mode moves a round member. */
    List<LockIn> lockIns(Exposed exposed, double[] parameters) {
        double[] ratios = ratios(exposed, parameters);
        ModalModel model = exposed.model;
        Site site = forces.site(parameters);
        Shedding shedding = forces.shedding(parameters);
        List<LockIn> found = new ArrayList<>();
        IntStream.range(0, ratios.length).forEach(mode -> {
            double frequency = model.frequency(mode);
            if (found.isEmpty()
                    || !ModalModel.isRepeated(found.get(found.size() - 1).frequency(), frequency)) {
                List<Vector3> shape = IntStream.range(0, model.stations().size())
                        .mapToObj(station -> model.movement(mode, station))
                        .toList();
                LockIn.of(site, model.stations(), shedding, frequency, ratios[mode], shape)
                        .filter(lockIn -> lockIn.scruton() < NO_SWAY)
                        .ifPresent(found::add);
            }
        });
        return found;
    }

    List<MethodNote> notes() {
        List<MethodNote> notes = new ArrayList<>(forces.notes());
        notes.add(ExposureResults.note(this));
        return notes;
    }

    /** What is doubtful in any wind. */
    List<String> warnings(Exposed exposed, double[] parameters) {
        return ExposureDoubts.of(this, exposed, parameters);
    }

    /** Adds the modes that are kept and the highest frequency, and for vortices the critical speeds. It adds no warning. */
    void describe(Exposed exposed, double[] parameters, Results.Builder results) {
        ExposureResults.describe(this, exposed, parameters, results);
    }
}
