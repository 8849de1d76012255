package org.fissura.exchange.solver;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fissura.analysis.Scope;
import org.fissura.core.Progress;
import org.fissura.core.results.Mesh;
import org.fissura.exchange.GmshReader;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeUnits;
import org.fissura.fem.Section;
import org.fissura.fem.StaticSolution;
import org.fissura.fem.StructureException;
import org.fissura.fem.inputs.BodyInputs;
import org.fissura.fem.inputs.BodyInputs.Loaded;
import org.fissura.model.bodies.Body;
import org.fissura.model.bodies.MeshPart;
import org.fissura.model.bodies.SpaceFrame;
import org.fissura.model.bodies.TubePart;
import org.fissura.model.data.DataFile;
import org.fissura.model.io.DataFiles;

/** A body of the model with its loads, in SI. */
record BodyStep(BodyInputs inputs, String title, List<Path> files, Optional<Mesh.Freedom> up) implements StepInputs {
    private static final FeUnits SI = FeUnits.of("m", "N");

    private static final Latest<FeMesh> LATEST = new Latest<>();

    static FeMesh read(DataFile file, Progress progress) {
        return LATEST.of(file, () -> GmshReader.read(DataFiles.path(file), progress));
    }

    static StepProblem problem(Body body, BodyInputs inputs, Scope scope) {
        List<Path> files = body instanceof MeshPart part ? List.of(DataFiles.path(part.getFile())) : List.of();
        return new StepProblem(
                new BodyStep(
                        inputs,
                        body.getName() + ", in m, N and Pa",
                        files,
                        body instanceof SpaceFrame || body instanceof TubePart
                                ? Optional.of(Mesh.Freedom.Z)
                                : Optional.empty()),
                scope);
    }

    @Override
    public FeUnits units() {
        return SI;
    }

    @Override
    public List<Section> sections() {
        return inputs.draftSections();
    }

    @Override
    public boolean structureVaries() {
        return inputs.structureVaries();
    }

    @Override
    public boolean loadsVary() {
        return inputs.loadsVary();
    }

    @Override
    public double factor(double[] parameters) {
        return inputs.factor(parameters);
    }

    @Override
    public Loaded at(double[] parameters, Progress progress) {
        return inputs.at(parameters, progress);
    }

    @Override
    public RuntimeException fault(StructureException fault, FeMesh mesh, double[] parameters) {
        return inputs.fault(fault, mesh, parameters);
    }

    @Override
    public String unitsNote() {
        return "SI";
    }

    @Override
    public List<String> review(Loaded loaded, StaticSolution solution) {
        return inputs.singularPeak(loaded, solution).stream().toList();
    }
}
