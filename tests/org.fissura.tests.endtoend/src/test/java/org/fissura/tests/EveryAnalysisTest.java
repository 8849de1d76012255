package org.fissura.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.analysis.Consent;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.units.DisplayUnits;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.base.Analysis;
import org.fissura.model.base.BasePackage;
import org.fissura.model.decks.ImportedResult;
import org.fissura.model.edit.Addition;
import org.fissura.model.edit.Discipline;
import org.fissura.model.edit.EditHistory;
import org.fissura.model.edit.Field;
import org.fissura.model.edit.MakeRandom;
import org.fissura.model.edit.Starter;
import org.fissura.model.edit.internal.data.DataPaths;
import org.fissura.model.io.DataFiles;
import org.fissura.model.io.ModelFile;
import org.fissura.model.materials.Material;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.Kinds;
import org.fissura.model.outside.OutsideAnalysis;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.studies.Method;
import org.fissura.model.studies.Reliability;
import org.fissura.model.studies.Scatter;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.report.internal.views.ChartScene;
import org.fissura.report.internal.views.FieldScene;
import org.fissura.report.internal.views.Headline;
import org.fissura.report.internal.views.Pictures;
import org.fissura.report.internal.views.Scene;
import org.fissura.report.internal.views.Sheet;
import org.fissura.report.internal.views.Viewport;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the metamodel offers can be added to an empty model, edited, run, saved and drawn, as in the workbench. */
class EveryAnalysisTest {
    /** The file that a user would browse to, for the kinds that have no meaning without one. */
    private static final Map<String, String> FILES = Map.of(
            "RecordFatigue", "fatigue/bridge-gauge.csv",
            "SnFit", "fatigue/weld-tests.csv",
            "StaircaseFit", "fatigue/shaft-staircase.csv",
            "WalkerFit", "fatigue/shaft-ratios.csv",
            "DistributionFit", "fatigue/bracket-lives.csv",
            "ParisFit", "crack/panel-tests.csv",
            "DeckStep", "fem/bar.inp");

    private static final String FEW_SAMPLES = "3";

    @TempDir
    Path folder;

    private final Runner runner = new Runner(Solvers.fromClassPath());

    static List<Named<EClass>> kinds() {
        return Kinds.concrete(BasePackage.Literals.ANALYSIS).stream()
                .filter(Kinds::isBuiltIn)
                .map(kind -> Named.of(kind.getName(), kind))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aKindIsAddedEditedRunAndViewed(EClass kind) {
        assertTrue(Discipline.of(kind).isPresent(), "The menus have no place for it.");
        Model model = ModelFactory.eINSTANCE.createModel();
        DataFiles.setFolder(model, folder);
        EditHistory history = new EditHistory(model, () -> {});
        EObject analysis = history.edit("Add", Addition.of(model, kind)::add);
        history.apply("Browse", () -> supply(model, analysis));
        String added = ModelFile.hash(model);

        // Every field takes back the text that it shows.
        history.apply(
                "Retype",
                () -> fields(model).forEach(field -> {
                    assertFalse(Hints.documentation(field.feature()).isBlank(), field::toString);
                    field.set(field.text());
                }));
        assertEquals(added, ModelFile.hash(model));
        history.apply("Rename", () -> Field.named(analysis, "name").set("mine"));
        if (kind.getName().endsWith("Scatter")) {
            history.apply("Set", () -> Field.named(analysis, "samples").set(FEW_SAMPLES));
        }

        Model saved = ModelFile.parse(ModelFile.of(model).toBytes(), "saved").model();
        DataFiles.setFolder(saved, folder);
        Run run = run(saved);
        assertFalse(Headline.of(run, DisplayUnits.SI).isEmpty());
        view(run.results("mine"));

        // Whatever a first study would ask of it, it has.
        if (!kind.getEPackage().equals(StudiesPackage.eINSTANCE)) {
            EObject study = history.edit("Add", Addition.of(model, StudiesPackage.Literals.SCATTER)::add);
            String output = Field.named(study, "output").text();
            assertTrue(!output.startsWith("mine.") || run.results("mine").has(output.substring(5)), output);
        }

        while (history.undoLabel().isPresent()) {
            history.undo();
        }
        assertEquals(List.of(), model.eContents());
    }

    private void supply(Model model, EObject analysis) {
        String kind = analysis.eClass().getName();
        if (FILES.containsKey(kind)) {
            assertFalse(runner.check(model, Progress.NONE).isEmpty(), "The check asks for the file.");
            DataPaths.choose(fileField(model, analysis), Example.CHECKOUT.resolve("examples/" + FILES.get(kind)));
        } else if (analysis instanceof OutsideAnalysis || analysis instanceof ImportedResult) {
            solveOutside(model, analysis);
        }
    }

    private static Field fileField(Model model, EObject analysis) {
        return model.getDataFiles().isEmpty()
                ? Field.named(analysis, "file")
                : Field.named(model.getDataFiles().get(0), "path");
    }

    private void solveOutside(Model model, EObject analysis) {
        assumeTrue(Outside.isInstalled("ccx"), "needs ccx");
        assertDoesNotThrow(() -> {
            Path file = Files.writeString(
                    folder.resolve("cube.inp"),
                    ImportedFatigueTest.CUBE.replace("*END STEP", "*NODE PRINT, NSET=HIGH\nU\n*END STEP"));
            if (analysis instanceof ImportedResult) {
                Bodies.run(folder, "ccx", "cube");
                file = folder.resolve("cube.frd");
            }
            DataPaths.choose(fileField(model, analysis), file);
        });
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DRAWING")
    void aStartingModelRunsAndTakesARandomNumber(Starter starter) {
        Model model = ModelFactory.eINSTANCE.createModel();
        EObject first = starter.fill(model);
        assertEquals(model, EcoreUtil.getRootContainer(first));
        if (fields(model).noneMatch(field -> field.owner() instanceof Distribution)) {
            MakeRandom.apply(fields(model)
                    .filter(field -> List.of("fx", "max", "force", "stressRange", "density", "crackingStrength", "area")
                            .contains(field.feature().getName()))
                    .filter(field -> !(field.owner() instanceof Material
                            && field.feature().getName().equals("density")))
                    .filter(MakeRandom::appliesTo)
                    .findFirst()
                    .orElseThrow());
        }
        Analysis study = model.getAnalyses().get(model.getAnalyses().size() - 1);
        if (study instanceof Scatter scatter) {
            scatter.setSamples(FEW_SAMPLES);
        } else if (study instanceof Reliability reliability && reliability.getMethod() == Method.AUTO) {
            reliability.setSamples("100");
        }
        Run run = run(model);
        Results results = run.results(study.getName());
        assertTrue(
                study instanceof Scatter ? results.value("sd") > 0 : results.has("pf") || results.has("pfUpper"),
                results.scalars()::toString);
    }

    @ParameterizedTest
    @MethodSource("org.fissura.tests.ExamplesTest#examples")
    void anExampleIsOfferedUnderADiscipline(Path file) {
        assertTrue(Discipline.ofExample(file.getParent().getFileName() + "/" + file.getFileName())
                .isPresent());
    }

    private static Stream<Field> fields(Model model) {
        return Elements.within(model).stream().flatMap(element -> Field.of(element).stream());
    }

    private Run run(Model model) {
        assertEquals(
                List.of(),
                runner.check(model, Progress.NONE).stream()
                        .filter(Problem::isError)
                        .toList());
        Run run = runner.withConsent(Consent.ANY.in(folder.resolve("scratch"))).run(model, List.of(), Progress.NONE);
        run.outcomes().forEach(outcome -> assertEquals(Optional.empty(), outcome.failure()));
        assertTrue(run.isComplete());
        return run;
    }

    /** Draws each chart, and the first field of each structure, at the size of the Results view. */
    private static void view(Results results) {
        Sheet sheet = new Sheet(640, 280, DisplayUnits.SI, false, false);
        Stream.<Scene>concat(
                        results.charts().stream().map(ChartScene::of),
                        results.meshResults().stream()
                                .map(result ->
                                        FieldScene.of(result, result.fields().get(0))))
                .forEach(scene -> {
                    BufferedImage picture = Pictures.pixels(
                            sheet.width(), sheet.height(), 1, graphics -> scene.draw(graphics, sheet, Viewport.WHOLE));
                    int[] pixels = picture.getRGB(0, 0, sheet.width(), sheet.height(), null, 0, sheet.width());
                    assertTrue(IntStream.of(pixels).distinct().limit(10).count() == 10, scene.title());
                });
    }
}
