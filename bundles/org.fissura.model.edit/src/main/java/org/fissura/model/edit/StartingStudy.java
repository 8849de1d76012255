package org.fissura.model.edit;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.expressions.Expression;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.boundaries.BoundaryAnalysis;
import org.fissura.model.cohesion.CohesionPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.parameters.MomentDistribution;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersFactory;
import org.fissura.model.studies.Reliability;
import org.fissura.model.studies.StudiesPackage;

/** Gives a new study an output to study, and an empty model something that has one. */
final class StartingStudy {
    private static final String STARTING_LIMIT =
            "A starting limit state. Put your own limit in the place of the nominal value.";

    /** The output of a fracture with which each kind of study starts. */
    private static final Map<EClass, String> OF_FRACTURES =
            Map.of(StudiesPackage.Literals.CURVE_SCATTER, "curve", StudiesPackage.Literals.PATH_SCATTER, "paths");

    private StartingStudy() {}

    /** Within an edit. Any other element stays as it is. */
    static void give(EObject element) {
        if (!(element instanceof Analysis study
                && study.eContainer() instanceof Model model
                && study.eClass().getEPackage().equals(StudiesPackage.eINSTANCE))) {
            return;
        }
        boolean bare = model.getAnalyses().size() == 1 && model.getParameters().isEmpty();
        if (OF_FRACTURES.containsKey(study.eClass())) {
            followFracture(model, study, bare);
            return;
        }
        if (bare) {
            random(model, "R", "235 MPa", "0.07", "Resistance");
            random(model, "S", "150 MPa", "0.15", "Effect of the loads");
        }
        if (study instanceof Reliability reliability) {
            reliability.setLimitState(bare ? "R - S" : null);
            FirstStudy.limit(model, reliability);
            MainOutput.of(model)
                    .filter(output -> reliability.getLimitState() == null)
                    .ifPresent(output -> {
                        reliability.setLimitState(output.limitState());
                        reliability.setDescription(STARTING_LIMIT);
                    });
            return;
        }
        Field output = Field.named(study, "output");
        FirstStudy.output(model)
                .or(() -> bare ? Optional.of("R - S") : Optional.empty())
                .ifPresent(output::set);
        boolean sweep = StudiesPackage.Literals.SWEEP.isInstance(study);
        if (sweep || StudiesPackage.Literals.CALIBRATION.isInstance(study)) {
            beta(model).ifPresent(output::set);
            Field varied = Field.named(study, "parameter");
            firstRandom(model).ifPresent(parameter -> study.eSet(varied.feature(), parameter));
            if (sweep) {
                spread(study);
            } else {
                Field.named(study, "target").set(beta(model).isPresent() ? "3" : bare ? "50 MPa" : "");
            }
        }
    }

    private static void random(Model model, String name, String mean, String cov, String description) {
        Parameter parameter = MakeParameter.add(model, name, null);
        MomentDistribution distribution = ParametersFactory.eINSTANCE.createLognormal();
        distribution.setMean(mean);
        distribution.setCov(cov);
        parameter.setDistribution(distribution);
        parameter.setDescription(description);
    }

    private static Optional<Parameter> firstRandom(Model model) {
        return model.getParameters().stream()
                .filter(parameter -> parameter.getDistribution() != null)
                .findFirst();
    }

    private static Optional<String> beta(Model model) {
        return model.getAnalyses().stream()
                .filter(analysis -> analysis instanceof Reliability && Expression.isName(Elements.name(analysis)))
                .reduce((earlier, later) -> later)
                .map(reliability -> reliability.getName() + ".beta");
    }

    /** A fifth to each side of the value that the parameter was given. */
    private static void spread(Analysis sweep) {
        Optional.ofNullable((Parameter) sweep.eGet(StudiesPackage.Literals.SWEEP__PARAMETER))
                .flatMap(parameter -> Amount.of(Field.named(parameter, "value"))
                        .or(() -> parameter.getDistribution() instanceof MomentDistribution law
                                ? Amount.of(Field.named(law, "mean"))
                                : Optional.empty()))
                .filter(amount -> amount.value() != 0)
                .ifPresent(amount -> {
                    Unit unit = Unit.readable(amount.dimension().symbol(), amount.value());
                    Field.named(sweep, "from").set(unit.format(0.8 * amount.value(), 4));
                    Field.named(sweep, "to").set(unit.format(1.2 * amount.value(), 4));
                });
    }

    private static void followFracture(Model model, Analysis study, boolean bare) {
        if (bare) {
            BoundaryAnalysis made = (BoundaryAnalysis) Addition.of(model, CohesionPackage.Literals.COHESIVE_FRACTURE)
                    .add();

            MakeRandom.apply(Field.named(made.getPart().getMaterial(), "crackingStrength"));
        }
        model.getAnalyses().stream()
                .filter(CohesionPackage.Literals.COHESIVE_FRACTURE::isInstance)
                .reduce((earlier, later) -> later)
                .ifPresent(fracture ->
                        Field.named(study, "output").set(fracture.getName() + "." + OF_FRACTURES.get(study.eClass())));
    }
}
