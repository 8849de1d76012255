package org.fissura.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fissura.core.InputException;
import org.fissura.core.Internal;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.expressions.Expression;
import org.fissura.core.expressions.ExpressionException;
import org.fissura.core.expressions.Formula;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.values.Attributes;
import org.fissura.model.values.Input;
import org.fissura.model.values.InputFunction;
import org.fissura.model.values.Parameters;
import org.fissura.model.values.Variable;

/** What a solver sees of a model while it prepares one analysis. It notes which random parameters the solver reads. */
public final class Scope {
    /** An expression that is, or is part of, the value of an attribute, where its problems are placed. */
    @Internal
    public record Term(EObject owner, EAttribute attribute, Expression expression) {}

    private final Preparation preparation;
    private final Blocks blocks;
    private final BitSet reach = new BitSet();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final List<Prepared> sources = new ArrayList<>();
    private final List<Prepared> sampled = new ArrayList<>();

    Scope(Preparation preparation, Blocks blocks) {
        this.preparation = preparation;
        this.blocks = blocks;
    }

    public Model model() {
        return preparation.model();
    }

    @Internal
    public Parameters parameters() {
        return preparation.parameters();
    }

    /** The model's random parameters, with their distributions. */
    public List<Variable> variables() {
        return parameters().variables();
    }

    /** How many threads the analysis may use. Its results must not depend on this. */
    public int threads() {
        return preparation.threads();
    }

    /**
     * Asks to start a command, as every solver must that would. The answer is the folder to work under. It is empty in a
     * check and without the user's consent: the solver then starts nothing, and a run is refused before it begins.
     */
    public Optional<Path> consent(OutsideCommand command) {
        return preparation.permits().ask(command);
    }

    /**
     * Says that the results depend on a file that is no data file of the model, such as a program. A checkpoint then serves
     * only this version of the file, and so must a worker have it.
     */
    public void restsOn(Path file) {
        preparation.restsOn(file);
    }

    /** What a study hands its samples to, so that they can be spread over machines and saved in a checkpoint. */
    @Internal
    public Blocks blocks() {
        return blocks;
    }

    /** An attribute that is required or has a default. */
    public Input input(EObject owner, EAttribute attribute) {
        return optionalInput(owner, attribute).orElseThrow(() -> missing(owner, attribute));
    }

    public Optional<Input> optionalInput(EObject owner, EAttribute attribute) {
        Optional<Input> input = parameters().input(owner, attribute);
        input.ifPresent(found -> reach.or(found.reach()));
        return input;
    }

    /** An attribute that is required, and has arguments of its own. */
    @Internal
    public InputFunction function(EObject owner, EAttribute attribute) {
        InputFunction function =
                InputFunction.of(owner, attribute, parameters()).orElseThrow(() -> missing(owner, attribute));
        reach.or(function.reach());
        return function;
    }

    /** A number that controls the method, and so may not be random. */
    public OptionalDouble setting(EObject owner, EAttribute attribute) {
        Optional<Input> input = parameters().input(owner, attribute);
        if (input.isPresent() && input.get().varies()) {
            throw new InputException(
                    Elements.place(owner, attribute),
                    "This setting cannot depend on a random parameter. Give it a number.");
        }
        return input.map(found -> OptionalDouble.of(found.nominal())).orElse(OptionalDouble.empty());
    }

    /** A setting whose dimension only the solver knows. */
    public OptionalDouble setting(EObject owner, EAttribute attribute, Dimension dimension) {
        requireDimension(owner, attribute, dimension);
        return setting(owner, attribute);
    }

    /** Throws {@link InputException} if the attribute has a value of another dimension. */
    public void requireDimension(EObject owner, EAttribute attribute, Dimension needed) {
        Attributes.formula(owner, attribute, parameters())
                .filter(formula -> !formula.fits(needed))
                .ifPresent(formula -> {
                    throw new InputException(
                            Elements.place(owner, attribute),
                            "This must be " + needed + ", but it is " + formula.dimension() + ". "
                                    + (needed.isNone()
                                            ? "Leave the unit out."
                                            : "Give it a unit such as " + needed.symbol() + "."));
                });
    }

    public Unit unit(EObject owner, EAttribute attribute) {
        return Attributes.unit(owner, attribute).orElseThrow(() -> missing(owner, attribute));
    }

    /** An expression over the parameters and the outputs of other analyses, whose warnings become this one's too. */
    @Internal
    public Response response(EObject owner, EAttribute attribute) {
        return response(List.of(term(owner, attribute)));
    }

    /** The whole value of an attribute that must have one. */
    @Internal
    public Term term(EObject owner, EAttribute attribute) {
        return new Term(
                owner, attribute, Attributes.expression(owner, attribute).orElseThrow(() -> missing(owner, attribute)));
    }

    /** A response as a function of one parameter. It is taken at the nominal values of the others. */
    @Internal
    public Variation variation(String parameter, EObject owner, EAttribute attribute) {
        return variation(parameter, List.of(term(owner, attribute)));
    }

    /** The same for several expressions that share one run of each analysis. The first is the main one. */
    @Internal
    public Variation variation(String parameter, List<Term> terms) {
        Response nominal = response(terms, ResponseSymbols::atNominal);
        nominal.variables().forEach(this::averagesOver);
        moves(parameter, terms.get(0).owner());
        return new Variation(preparation, parameter, terms, nominal);
    }

    /** Says that a study gives this parameter values of its own, and warns if that takes its scatter away. */
    @Internal
    public void moves(String parameter, EObject owner) {
        if (parameters().variable(parameter).isEmpty()
                && !parameters()
                        .reach(parameters().find(parameter).orElseThrow())
                        .isEmpty()) {
            warn(
                    Elements.place(owner),
                    "'" + parameter
                            + "' is a formula over random parameters. It is fixed at each value here, so its scatter is left out.");
        }
    }

    /** Several expressions that share one run of each analysis, such as the components of a system. */
    @Internal
    public Response response(List<Term> terms) {
        return response(terms, ResponseSymbols::used);
    }

    private Response response(List<Term> terms, Function<ResponseSymbols, List<Prepared>> evaluated) {
        ResponseSymbols symbols = new ResponseSymbols(preparation);
        List<Formula> formulas = new ArrayList<>();
        for (Term term : terms) {
            try {
                formulas.add(term.expression().compile(symbols));
            } catch (ExpressionException | IllegalArgumentException e) {
                throw new InputException(Elements.place(term.owner(), term.attribute()), e.getMessage());
            }
        }
        sampled.addAll(evaluated.apply(symbols));
        return noted(new Response(formulas, parameters(), symbols.sources()), symbols);
    }

    /**
     * A curve or polylines, which the attribute names as {@code analysis.output}. They are the one {@link
     * Response#observed} output that has a layout, and every probe computes them.
     */
    @Internal
    public Response figure(EObject owner, EAttribute attribute, Class<? extends Output.Layout> kind) {
        Expression expression = term(owner, attribute).expression();
        String called = kind == Output.Stations.class ? "a curve" : "a set of paths";
        ResponseSymbols symbols = new ResponseSymbols(preparation);
        try {
            String name = expression.toString().strip();
            if (!expression.names().equals(List.of(name))) {
                throw new ExpressionException("This must be only the name of " + called + ", with no arithmetic.");
            }
            Response figure = symbols.figure(name, kind, called);
            sampled.addAll(symbols.used());
            return noted(figure, symbols);
        } catch (ExpressionException e) {
            throw new InputException(Elements.place(owner, attribute), e.getMessage());
        }
    }

    private Response noted(Response response, ResponseSymbols symbols) {
        response.variables().forEach(variable -> reach.set(variable.slot()));
        symbols.used().forEach(source -> warnings.addAll(source.warnings()));
        sources.addAll(symbols.used());
        return response;
    }

    /**
     * The computation of the analysis that a reference names, for its results beyond plain outputs, such as a stress field.
     * Its random parameters and its warnings become this one's too.
     *
     * @param refusal what follows the analysis's name if it is not of that kind, such as "gives no stresses. Name another."
     */
    public <T> T use(EObject owner, EReference reference, Class<T> kind, String refusal) {
        Place place = Elements.place(owner, reference);
        Prepared source;
        try {
            source = preparation.prepare((Analysis) owner.eGet(reference));
        } catch (ExpressionException circular) {
            throw new InputException(place, circular.getMessage());
        }
        if (!kind.isInstance(source.computation())) {
            throw new InputException(place, "'" + source.name() + "' " + refusal);
        }
        reach.or(source.reach());
        warnings.addAll(source.warnings());
        sources.add(source);
        return kind.cast(source.computation());
    }

    /** Whether the variable reaches anything that was read so far. */
    public boolean hasRead(Variable variable) {
        return reach.get(variable.slot());
    }

    /** Says, after all inputs are read, that the outputs are averages over this variable and do not depend on it. */
    public void averagesOver(Variable variable) {
        reach.clear(variable.slot());
    }

    public void warn(Place place, String message) {
        warnings.add(Problem.warning(place, message));
    }

    Prepared finish(Analysis analysis, Computation computation) {
        return new Prepared(
                analysis.getName(),
                computation,
                reach,
                List.copyOf(warnings),
                List.copyOf(sources),
                List.copyOf(sampled),
                blocks);
    }

    private static InputException missing(EObject owner, EAttribute attribute) {
        return new InputException(
                Elements.place(owner, attribute), "A value is needed here. " + Hints.documentation(attribute));
    }
}
