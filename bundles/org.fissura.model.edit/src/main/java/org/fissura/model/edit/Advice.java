package org.fissura.model.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.DisplayUnits;
import org.fissura.model.base.Analysis;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.Parameter;

/** What an editor can tell of a field's text before the model has it: what it comes to, and how it could go on. */
public final class Advice {
    /** An analysis's output, named {@code analysis.output}. */
    public record KnownOutput(String name, String label, Dimension dimension) {}

    /** The value in words, or what is wrong; empty if there is nothing to say. */
    public record Verdict(String words, boolean isError) {
        static final Verdict NOTHING = new Verdict("", false);

        static Verdict error(String words) {
            return new Verdict(words, true);
        }
    }

    /** A word that may replace the text between two positions. */
    public record Completion(String word, String detail, int start, int end) {}

    private final Field field;
    private final List<KnownOutput> outputs;

    /** The outputs are those of the model's analyses, as far as the solvers have told them. */
    public Advice(Field field, List<KnownOutput> outputs) {
        this.field = field;
        this.outputs = Hints.takesOutputs(field.feature()) ? List.copyOf(outputs) : List.of();
    }

    /** Whether the field holds an expression, a unit or the names of elements. */
    public static boolean appliesTo(Field field) {
        return field.isExpression() || Hints.isUnit(field.feature()) || field.feature() instanceof EReference;
    }

    public Verdict verdict(String text, DisplayUnits units) {
        return text.isBlank() || !appliesTo(field)
                ? Verdict.NOTHING
                : new Trial(field, outputs).of(text.strip(), units);
    }

    /**
     * The best come first.
     *
     * @param asked whether the user asked for them, and so wants some even where no word is begun
     */
    public List<Completion> completions(String text, int caret, boolean asked) {
        return appliesTo(field) || field.isTyped()
                ? new Completions(field, outputs, text, caret).find(asked)
                : List.of();
    }

    /** Whether the output, named {@code analysis.output}, is of the analysis that holds the field. */
    static boolean isOwn(Field field, String output) {
        return Stream.iterate(field.owner(), Objects::nonNull, EObject::eContainer)
                .anyMatch(holder -> holder instanceof Analysis && output.startsWith(Elements.name(holder) + "."));
    }

    /** The parameter that the field belongs to, itself or through its distribution. */
    static Optional<Parameter> parameterOf(Field field) {
        EObject holder = field.owner() instanceof Distribution ? field.owner().eContainer() : field.owner();
        return holder instanceof Parameter parameter ? Optional.of(parameter) : Optional.empty();
    }
}
