package org.fissura.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.analysis.Importer;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.SafeFiles;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.edit.Addition;
import org.fissura.model.io.DataFiles;
import org.fissura.model.io.ModelFile;
import org.fissura.model.meta.Elements;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a model of another program's file. */
@Command(
        name = "import",
        customSynopsis = "fissura import [OPTIONS] FILE -o MODEL",
        description =
                "Make a model of a CalculiX or Abaqus deck or of CalculiX's results, with one analysis for each step (step1, step2 and so on), or of a Gmsh mesh. The model refers to the file, so keep them together.",
        footer = {"", "Example: fissura import examples/fem/bar.inp -o bar.fissura --units mm-N-MPa"})
final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The .inp, .frd or .msh file.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            description = "The model to write.")
    Path target;

    @Option(
            names = "--units",
            paramLabel = "mm-N-MPa|m-N-Pa|in-lbf-psi",
            description =
                    "The file's units, so that results are in SI. Without them, results are the file's own numbers, and a mesh is taken to be in metres.")
    String units = "";

    @Mixin
    JsonOption json = new JsonOption();

    private final Terminal terminal;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!target.toString().endsWith("." + ModelFile.EXTENSION)) {
            throw new InputException(
                    Place.in("-o " + target), "The name of a model must end in ." + ModelFile.EXTENSION + ".");
        }
        Model model = ModelFactory.eINSTANCE.createModel();
        Path folder = target.toAbsolutePath().getParent();
        DataFiles.setFolder(model, folder);
        List<Problem> warnings = importer().addTo(model, file, units, path -> Addition.dataFile(model, path), terminal);
        ModelFile made = ModelFile.of(model);
        try {
            requireNothingLost(made);
            SafeFiles.writeAll(Map.of(target, made::toBytes));
        } catch (IOException e) {
            throw new InputException(Place.in("-o " + target), "Cannot save the model: " + SafeFiles.explain(e) + ".");
        }
        return terminal.show(target.toString(), warnings);
    }

    /** A model that holds no more than an import gives it may be imported again. */
    private void requireNothingLost(ModelFile made) throws IOException {
        if (Files.exists(target) && Files.size(target) > 0) {
            Model old = ModelFile.read(target).model();
            Set<EClass> imported =
                    Elements.within(made.model()).stream().map(EObject::eClass).collect(Collectors.toSet());
            if (!Elements.within(old).stream().map(EObject::eClass).allMatch(imported::contains)
                    || !(old.getMaterials().isEmpty()
                            || EcoreUtil.equals(old.getMaterials(), made.model().getMaterials()))) {
                throw new InputException(
                        Place.in("-o " + target),
                        "This model exists, and holds work that an import would not bring back. Choose another name, or delete it.");
            }
        }
    }

    private Importer importer() {
        List<Importer> all = ServiceLoader.load(Importer.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        return all.stream()
                .filter(importer -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + importer.extension()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.in(file.toString()),
                        "Fissura imports files whose names end in "
                                + all.stream()
                                        .map(importer -> "." + importer.extension())
                                        .collect(Collectors.joining(" or "))
                                + "."));
    }
}
