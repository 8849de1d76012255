package org.fissura.model.edit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.edit.internal.FrameCopy;
import org.fissura.model.edit.internal.FrameDrawing;
import org.fissura.model.edit.internal.FrameGrid;
import org.fissura.model.edit.internal.FrameMove;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.edit.internal.OutlineDrawing;
import org.fissura.model.edit.internal.Position;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.Node;
import org.fissura.model.frames.SupportKind;
import org.fissura.model.io.ModelFile;
import org.fissura.model.meta.Elements;
import org.fissura.model.parameters.Parameter;

/** Any sequence of edits can be undone and redone, to the byte. */
class AnyEditsTest {
    /** An edit that draws what it works on. One that is refused throws {@link InputException}. */
    private record Kind(String name, Consumer<Dice> edit) {}

    private record Step(Kind kind, long seed) {
        @Override
        public String toString() {
            return kind.name() + " " + seed;
        }
    }

    private static final List<String> TEXTS =
            List.of("", "7", "0", "a", "m", "0.3", "2 * m", "-4 kN", "1 m", "2 m*c", "<&\"", "a\tb\nc", "min=1, max=2");
    private static final List<String> SHEETS = List.of(
            "a\t1,5\tm\r\nm\t3\r\n",
            "name\tdistribution\tmean\tcov\nwind\tgumbel\t2 kN\t10 %\nc\tlognormal\t1e-11\t0.2",
            "name\tvalue\tdistribution\nc\t1e-11\tfixed\ncycles\t1e6\t",
            "fine\t1\nbad\t2 kn");

    private static final Unit METRE = Unit.parse("m");
    private static final Kind UNDO = new Kind("undo", dice -> {});
    private static final Kind REDO = new Kind("redo", dice -> {});

    /** A new kind of edit takes one line here. */
    private static final List<Kind> EDITS = List.of(
            new Kind("add", dice -> dice.of(Addition.to(dice.model())).add()),
            new Kind("draw", dice -> new FrameDrawing(dice.model()).members(dice.position(), dice.position())),
            new Kind(
                    "support",
                    dice -> new FrameDrawing(dice.model()).support(dice.node(), dice.of(SupportKind.VALUES))),
            new Kind(
                    "load",
                    dice -> new FrameDrawing(dice.model())
                            .load(Optional.empty(), dice.node(), FramesPackage.Literals.NODAL_LOAD__FY, "1 kN")),
            new Kind(
                    "move",
                    dice -> FrameMove.by(
                            dice.model(),
                            FrameMove.nodesOf(dice.elements()),
                            dice.position().location(),
                            METRE)),
            new Kind(
                    "paste at",
                    dice -> FrameCopy.paste(
                            dice.model(),
                            ModelFile.paste(Pasting.copy(FrameCopy.withNodes(dice.elements()))),
                            Optional.empty(),
                            was -> dice.position().location(),
                            METRE)),
            new Kind(
                    "generate",
                    dice -> new FrameGrid(1, "4 m", 2, "3 m", dice.of(TEXTS), SupportKind.PINNED, "")
                            .addTo(dice.model(), Optional.empty(), METRE)),
            new Kind(
                    "draw a part",
                    dice -> OutlineDrawing.part(
                            dice.model(), OutlineDrawing.rectangle(dice.position(), dice.position()))),
            new Kind("add within", dice -> dice.of(Addition.to(dice.element())).add()),
            new Kind("delete", dice -> Deletion.delete(dice.elements())),
            new Kind("set", dice -> dice.set(dice.field(field -> true))),
            new Kind("choose", dice -> dice.set(dice.field(Field::hasChoices))),
            new Kind("set several", dice -> dice.several().set(dice.of(TEXTS))),
            new Kind("rename", dice -> dice.set(dice.field(Field::isName))),
            new Kind("rename parameter", dice -> ParameterColumn.NAME.set(dice.parameter(), dice.of(TEXTS))),
            new Kind("paste", dice -> Pasting.paste(Pasting.copy(dice.elements()), dice.element())),
            new Kind("make random", dice -> MakeRandom.apply(dice.field(Field::isExpression))),
            new Kind("make parameter", dice -> MakeParameter.apply(dice.field(Field::isExpression))),
            new Kind("cell", dice -> dice.of(List.of(ParameterColumn.values())).set(dice.parameter(), dice.of(TEXTS))),
            new Kind(
                    "distribution",
                    dice -> ParameterColumn.DISTRIBUTION.set(dice.parameter(), dice.of(Distributions.labels()))),
            new Kind("sheet", dice -> Spreadsheet.paste(dice.of(SHEETS), dice.model())),
            new Kind(
                    "sheet back", dice -> Spreadsheet.paste(Spreadsheet.copy(List.of(dice.parameter())), dice.model())),
            new Kind(
                    "correlate",
                    dice -> new CorrelationMatrix(dice.model())
                            .set(dice.parameter(), dice.parameter(), dice.of(TEXTS))));

    /** Draws parts of the model as it stands. Where there is none to draw, the edit is refused. */
    private record Dice(Model model, Random random) {
        <T> T of(List<T> items) {
            if (items.isEmpty()) {
                throw new InputException(Place.in(""), "There is none.");
            }
            return items.get(random.nextInt(items.size()));
        }

        EObject element() {
            return of(Elements.within(model));
        }

        List<EObject> elements() {
            return Stream.generate(this::element)
                    .limit(1L + random.nextInt(3))
                    .distinct()
                    .toList();
        }

        Node node() {
            return of(model.getNodes());
        }

        /** Few enough that many fall on nodes and members. */
        Position position() {
            return Position.of(new Location(of(List.of(0.0, 0.5, 1.0, 4.0, -0.5)), 3 * (random.nextInt(4) - 1)), METRE);
        }

        Parameter parameter() {
            return of(model.getParameters());
        }

        Field field(Predicate<Field> wanted) {
            return of(Elements.within(model).stream()
                    .flatMap(element -> Field.of(element).stream())
                    .filter(wanted)
                    .toList());
        }

        Fields several() {
            Field one = field(field -> !field.isName());
            return new Fields(
                    Elements.within(model).stream()
                            .filter(one.owner().eClass()::isInstance)
                            .toList(),
                    one.feature());
        }

        void set(Field field) {
            field.set(of(field.choices().isEmpty() ? TEXTS : field.choices()));
        }
    }

    @Provide
    Arbitrary<List<Step>> steps() {
        Arbitrary<Kind> kinds = Arbitraries.frequencyOf(
                Tuple.of(4, Arbitraries.of(EDITS)), Tuple.of(1, Arbitraries.of(UNDO, UNDO, REDO)));
        return Combinators.combine(kinds, Arbitraries.longs())
                .as(Step::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(80);
    }

    @Provide
    Arbitrary<String> examples() {
        return Arbitraries.of("frame/two-storey", "frame/cantilever", "frame/five-storey");
    }

    @Property(seed = "20260104", tries = 300)
    void editsUndoneRestoreEveryByteAndRedoneReturn(
            @ForAll("examples") String example, @ForAll("steps") List<Step> steps) {
        // Comments and what the reader does not understand must come back too.
        byte[] original = new String(Models.example(example), StandardCharsets.UTF_8)
                .replace("  <node ", "  <!-- surveyed -->\n  <node colour=\"red\" ")
                .getBytes(StandardCharsets.UTF_8);
        ModelFile file = ModelFile.parse(original, example);
        Model model = file.model();
        EditHistory history = new EditHistory(model, () -> {});
        List<String> states = new ArrayList<>(List.of(Models.written(model)));
        List<String> problems = messages(model);
        int at = 0;
        for (Step step : steps) {
            at = take(step, model, history, states, at);
            assertEquals(states.get(at), Models.written(model), step::toString);
        }
        for (; at > 0; at--) {
            history.undo();
            assertEquals(states.get(at - 1), Models.written(model));
        }
        assertEquals(Optional.empty(), history.undoLabel());
        assertArrayEquals(original, file.toBytes());
        // The text holds names alone, so this shows that references found their targets again.
        assertEquals(problems, messages(model));
        for (String state : states.subList(1, states.size())) {
            history.redo();
            assertEquals(state, Models.written(model));
        }
        assertEquals(Optional.empty(), history.redoLabel());
        assertEquals(
                Models.written(model),
                Models.written(ModelFile.parse(file.toBytes(), "").model()));
    }

    /** Keeps the text of every state that the history can reach, and returns the position among them. */
    private static int take(Step step, Model model, EditHistory history, List<String> states, int at) {
        if (step.kind().equals(UNDO)) {
            history.undo();
            return Math.max(0, at - 1);
        }
        if (step.kind().equals(REDO)) {
            history.redo();
            return Math.min(states.size() - 1, at + 1);
        }
        history.markSaved();
        try {
            history.apply(
                    step.kind().name(), () -> step.kind().edit().accept(new Dice(model, new Random(step.seed()))));
        } catch (InputException refused) {
            assertFalse(refused.problems().isEmpty());
        }
        if (!history.isDirty()) {
            return at;
        }
        states.subList(at + 1, states.size()).clear();
        states.add(Models.written(model));
        return at + 1;
    }

    private static List<String> messages(Model model) {
        return ModelCheck.of(model).problems().stream().map(Problem::toString).toList();
    }
}
