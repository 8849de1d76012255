package org.fissura.crack.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.crack.CrackedPart;
import org.fissura.crack.inspection.Course;
import org.fissura.crack.inspection.Finding;
import org.fissura.crack.inspection.Inspection;
import org.fissura.model.inspections.InspectionPlan;
import org.fissura.model.inspections.InspectionsPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.parameters.Empirical;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.values.Input;
import org.fissura.model.values.Parameters;
import org.fissura.model.values.Variable;
import org.fissura.probability.JointLaw;
import org.fissura.reliability.Settings;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link InspectionPlan} analyses. */
@Component(service = Solver.class)
public final class InspectionPlanSolver implements Solver<InspectionPlan> {
    private static final InspectionsPackage PLANS = InspectionsPackage.eINSTANCE;
    static final double TOLERANCE = 1e-6;

    @Override
    public Class<InspectionPlan> analysisType() {
        return InspectionPlan.class;
    }

    @Override
    public Computation prepare(InspectionPlan plan, Scope scope, Progress progress) {
        CrackInputs crack = new CrackInputs(plan.getCrack(), false, scope, progress);
        Optional<Input> finalSize = scope.optionalInput(plan, PLANS.getInspectionPlan_FinalSize());
        if (finalSize.isEmpty() && !crack.hasStrength()) {
            throw new InputException(
                    Elements.place(plan, PLANS.getInspectionPlan_FinalSize()),
                    "Nothing says when the part fails. Give the material '"
                            + plan.getCrack().getMaterial().getName() + "' its toughness, or give a final size here.");
        }
        ProgrammeInputs inputs = new ProgrammeInputs(plan, crack, scope);
        Settings settings = new Settings(
                Settings.Method.IMPORTANCE,
                count(plan, PLANS.getInspectionPlan_Samples(), scope),
                scope.setting(plan, PLANS.getInspectionPlan_TargetCov()),
                OptionalDouble.empty(),
                plan.getSeed(),
                scope.threads());
        List<Variable> variables = variables(plan, scope);
        Parameters parameters = scope.parameters();
        Input last = finalSize.orElse(Input.constant(Double.POSITIVE_INFINITY));
        Course.Source source = (values, cancellation) -> {
            double[] all = parameters.nominal();
            for (int i = 0; i < values.length; i++) {
                all[variables.get(i).slot()] = values[i];
            }
            parameters.update(all);
            CrackedPart part = crack.at(all);
            return new Course(
                    part.grow(last.value(all), TOLERANCE, cancellation),
                    inputs.clock.isNone()
                            ? 1
                            : part.loading().cycles()
                                    / crack.load.duration.orElseThrow().value(all));
        };
        JointLaw law = parameters.joint(variables);
        Stream.of(
                        Stream.of(law, source, inputs.technique),
                        inputs.programme.findings().stream().map(Finding::technique),
                        inputs.programme.inspections().stream().map(Inspection::technique))
                .<Object>flatMap(objects -> objects)
                .forEach(scope.blocks()::share);
        return new PlanComputation(
                crack,
                last.nominal(),
                inputs,
                new PlanComputation.Population(
                        law, variables.stream().map(Variable::unit).toList(), source),
                settings,
                scope.blocks(),
                scope.setting(plan, PLANS.getInspectionPlan_TargetBeta()),
                (int) count(plan, PLANS.getInspectionPlan_MostInspections(), scope)
                        .orElseThrow());
    }

    /** The random parameters that reach the crack. The plan averages over them. */
    private static List<Variable> variables(InspectionPlan plan, Scope scope) {
        List<Variable> variables =
                scope.variables().stream().filter(scope::hasRead).toList();
        if (variables.isEmpty()) {
            scope.warn(
                    Elements.place(plan, PLANS.getInspectionPlan_Crack()),
                    "No random parameter reaches this crack, so its life is taken as certain. Give a distribution to its size, its growth constants or its load.");
        }
        for (Parameter parameter : scope.model().getParameters()) {
            if (parameter.getDistribution() instanceof Empirical
                    && scope.parameters()
                            .variable(parameter.getName())
                            .filter(scope::hasRead)
                            .isPresent()) {
                scope.warn(
                        Elements.place(parameter),
                        "An empirical distribution has no values beyond its data, so it leaves out the tails in which rare failures lie.");
            }
        }
        variables.forEach(scope::averagesOver);
        return variables;
    }

    private static OptionalLong count(InspectionPlan plan, EAttribute attribute, Scope scope) {
        OptionalDouble value = scope.setting(plan, attribute);
        if (Math.abs(value.orElse(0) - Math.rint(value.orElse(0))) > 1e-6) {
            throw new InputException(Elements.place(plan, attribute), "This must be a whole number.");
        }
        return value.isPresent() ? OptionalLong.of(Math.round(value.getAsDouble())) : OptionalLong.empty();
    }
}
