package org.fissura.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.fissura.analysis.internal.Job;
import org.fissura.core.Fissura;
import org.fissura.core.InputException;
import org.fissura.core.Internal;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.SafeFiles;
import org.fissura.core.Spelling;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Inputs;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Run;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.data.DataFile;
import org.fissura.model.io.DataFiles;
import org.fissura.model.io.ModelFile;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Parameters;

/** Checks and runs models. The command line and the workbench both do so through this class. */
public final class Runner {
    private final Solvers solvers;
    private final int threads;
    private final Consent consent;
    private final Placement placement;

    /** Uses all cores. */
    public Runner(Solvers solvers) {
        this(solvers, Runtime.getRuntime().availableProcessors());
    }

    public Runner(Solvers solvers, int threads) {
        this(solvers, threads, Consent.NONE, Placement.PLAIN);
    }

    private Runner(Solvers solvers, int threads, Consent consent, Placement placement) {
        if (threads < 1) {
            throw new IllegalArgumentException("At least one thread is needed.");
        }
        this.solvers = solvers;
        this.threads = threads;
        this.consent = consent;
        this.placement = placement;
    }

    /** A runner whose runs may start these commands. Without it a model that has any is refused. A check starts none. */
    public Runner withConsent(Consent given) {
        return new Runner(solvers, threads, given, placement);
    }

    /**
     * A runner with the consent of the one that made this job, for a {@link #worker} that trusts the job's sender. A job that
     * cannot be read gives none.
     */
    public Runner withConsentOf(byte[] job) {
        return withConsent(Terms.of(job).consent());
    }

    /**
     * The commands that a run of the named analyses, or of all, would start, for the user to see. It starts none. Throws
     * {@link InputException} if the input is bad.
     */
    public List<OutsideCommand> commands(Model model, List<String> analyses, Progress progress) {
        Preparation preparation = preparation(model, Session.local(Consent.NONE), progress);
        prepareOrRefuse(preparation, analyses);
        return preparation.permits().refused();
    }

    /** A runner that has this executor compute the blocks of sampling studies and the points of sweeps. No result changes. */
    public Runner withExecutor(BlockExecutor executor) {
        return placed(new Placement(Optional.of(executor), placement.checkpoints(), placement.notices()));
    }

    /** A runner whose long runs save their work, and continue what an equal run has left. */
    public Runner withCheckpoints(Checkpoints checkpoints) {
        return placed(new Placement(placement.executor(), Optional.of(checkpoints), placement.notices()));
    }

    /**
     * A runner that tells, in a sentence, when a run resumes, cannot save, or is not spread. These are no warnings, since
     * results do not depend on how they were computed.
     */
    public Runner withNotices(Consumer<String> notices) {
        return placed(new Placement(placement.executor(), placement.checkpoints(), notices));
    }

    private Runner placed(Placement other) {
        return new Runner(solvers, threads, consent, other);
    }

    /**
     * Computes the blocks of a job that a {@link BlockExecutor} was given, with this runner's solvers and consent.
     *
     * @param folder an empty one for the job's data files, which the caller removes when it has done with the worker
     */
    public BlockWorker worker(byte[] job, Path folder) {
        return new JobWorker(
                new Job(job, folder),
                Terms.of(job).versions(),
                model -> preparation(model, Session.local(consent), Progress.NONE));
    }

    /** A drawing that shows what the values of an element mean, if a solver has one. It is quick, and reads no file. */
    @Internal
    public Optional<Chart> sketch(EObject element) {
        return solvers.sketch(element);
    }

    /** The model's problems. Those that only a solver can see appear once the model itself has no errors. */
    public List<Problem> check(Model model, Progress progress) {
        return check(model, progress, (analysis, outputs) -> {});
    }

    /** Also tells the outputs of each analysis that can be prepared, even while another has errors. */
    @Internal
    public List<Problem> check(Model model, Progress progress, BiConsumer<String, List<Output>> outputs) {
        ModelCheck check = ModelCheck.of(model);
        Set<Problem> problems = new LinkedHashSet<>(check.problems());
        Set<Problem> ofSolvers = new LinkedHashSet<>();
        Preparation preparation =
                new Preparation(model, check.parameters(), solvers, threads, Session.local(Consent.NONE), progress);
        for (Prepared prepared : preparation.prepareAll(SoundAnalyses.of(model, check), ofSolvers)) {
            ofSolvers.addAll(prepared.warnings());
            outputs.accept(prepared.name(), prepared.computation().outputs());
        }
        if (!check.hasErrors()) {
            problems.addAll(ofSolvers);
            if (model.getAnalyses().isEmpty()) {
                problems.add(Problem.warning(
                        Elements.place(model), "The model has no analysis, so there is nothing to run yet."));
            }
        }
        return List.copyOf(problems);
    }

    /**
     * Runs the named analyses, or all if none is named. Throws {@link InputException} before any has run if the input is
     * bad. After a cancellation the record holds what was done by then.
     */
    public Run run(Model model, List<String> analyses, Progress progress) {
        Session session = new Session(placement, consent, model, analyses, Thread.currentThread());
        solvers.plugIns().forEach(session::restsOn);
        boolean cutShort = true;
        try {
            Run run = run(model, analyses, session, progress);
            cutShort = progress.isCancelled();
            return run;
        } catch (Session.ExecutorFailure e) {
            throw e.getCause() instanceof InputException input
                    ? input
                    : new InputException(Place.in(""), e.getMessage());
        } finally {
            session.end(cutShort);
        }
    }

    private Run run(Model model, List<String> analyses, Session session, Progress progress) {
        Instant started = Instant.now();
        Preparation preparation = preparation(model, session, progress);
        List<Prepared> prepared = prepareOrRefuse(preparation, analyses);
        session.permits().requireAll();
        Inputs inputs = inputs(model, preparation.parameters(), prepared);
        List<Outcome> outcomes = prepared.stream()
                .map(analysis -> analysis.solve(preparation.parameters(), session, progress))
                .toList();
        return new Run(
                Fissura.version(),
                started,
                Objects.requireNonNullElse(model.getName(), "Model"),
                Objects.requireNonNullElse(model.getDescription(), ""),
                ModelFile.hash(model),
                inputs,
                outcomes);
    }

    /**
     * Writes a file for another program, of the kind that its name tells, from the first of the named analyses (or of all)
     * that offers that kind. Returns that analysis's name. Throws {@link InputException} if there is none.
     */
    public String export(Model model, List<String> analyses, Path file, Progress progress) throws IOException {
        Preparation preparation = preparation(model, Session.local(Consent.NONE), progress);
        Set<String> offered = new LinkedHashSet<>();
        for (Prepared analysis : prepareOrRefuse(preparation, analyses)) {
            for (Export export : analysis.computation().exports()) {
                if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + export.extension())) {
                    requireReplaceable(model, file);
                    export.writer().write(file, preparation.parameters().nominal(), progress);
                    return analysis.name();
                }
                offered.add("." + export.extension());
            }
        }
        throw new InputException(
                Place.in(file.toString()),
                offered.isEmpty()
                        ? "There is nothing to export. Only a finite element analysis has files for other programs."
                        : "The name must end in " + String.join(" or ", offered) + ".");
    }

    /** Found out before the analysis is solved. */
    private static void requireReplaceable(Model model, Path file) throws IOException {
        for (DataFile data : model.getDataFiles()) {
            Path input = DataFiles.path(data);
            if (Files.exists(file) && Files.isSameFile(file, input)) {
                throw new InputException(
                        Place.in(file.toString()),
                        "The model reads this file, which would be lost. Choose another name.");
            }
        }
        SafeFiles.requireWritable(file);
    }

    private Preparation preparation(Model model, Session session, Progress progress) {
        return new Preparation(model, Preparation.checked(model, Map.of()), solvers, threads, session, progress);
    }

    private static List<Prepared> prepareOrRefuse(Preparation preparation, List<String> analyses) {
        Set<Problem> errors = new LinkedHashSet<>();
        List<Prepared> prepared = preparation.prepareAll(select(preparation.model(), analyses), errors);
        if (!errors.isEmpty()) {
            throw new InputException(List.copyOf(errors));
        }
        return prepared;
    }

    private static Inputs inputs(Model model, Parameters parameters, List<Prepared> prepared) {
        List<Prepared> used = prepared.stream()
                .flatMap(analysis -> analysis.withSources().stream())
                .toList();
        // Unlike distinct(), this hashes no mesh, which is slow for a large one and at the first use.
        List<Mesh> meshes = new ArrayList<>();
        for (Prepared analysis : used) {
            analysis.computation().mesh().filter(mesh -> !meshes.contains(mesh)).ifPresent(meshes::add);
        }
        return new Inputs(
                InputListings.of(
                        model, parameters, used.stream().map(Prepared::name).collect(Collectors.toSet())),
                List.copyOf(meshes));
    }

    private static List<Analysis> select(Model model, List<String> names) {
        List<String> known = model.getAnalyses().stream().map(Analysis::getName).toList();
        Place place = Place.in(Elements.place(model).source());
        if (known.isEmpty()) {
            throw new InputException(place, "The model has no analysis. Add one.");
        }
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException(
                        place, "The model has no analysis '" + name + "'." + Spelling.hint(name, known));
            }
        }
        return model.getAnalyses().stream()
                .filter(analysis -> names.isEmpty() || names.contains(analysis.getName()))
                .toList();
    }
}
