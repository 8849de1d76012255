package org.fissura.reliability.solver;

import org.eclipse.emf.ecore.EObject;
import org.fissura.analysis.Scope;
import org.fissura.core.results.Results;
import org.fissura.model.formats.DamagePreset;
import org.fissura.model.formats.FormatsPackage;
import org.fissura.model.values.Input;
import org.fissura.reliability.ClosedForms;

/** The lognormal critical damage of a closed form: a published scatter, or the user's own numbers. */
record CriticalDamage(Input median, Input cov) {
    static CriticalDamage of(EObject analysis, DamagePreset preset, Scope scope) {
        ClosedForms.Factor published = published(preset);
        return new CriticalDamage(
                scope.optionalInput(analysis, FormatsPackage.Literals.LOGNORMAL_DAMAGE__CRITICAL_DAMAGE)
                        .orElse(Input.constant(published.median())),
                scope.optionalInput(analysis, FormatsPackage.Literals.LOGNORMAL_DAMAGE__CRITICAL_DAMAGE_COV)
                        .orElse(Input.constant(published.cov())));
    }

    /** As Bazan (2017) gathers them in table 2-1 and the text beside it. */
    private static ClosedForms.Factor published(DamagePreset preset) {
        return switch (preset) {
            case WELDS -> new ClosedForms.Factor(1, 0.30);
            case MINER -> new ClosedForms.Factor(0.95, 0.26);
            case SAE -> new ClosedForms.Factor(1.09, 0.90);
            case SCHUETZ_RANDOM -> new ClosedForms.Factor(1.05, 0.55);
            case SCHUETZ_MEAN_CHANGES -> new ClosedForms.Factor(0.60, 0.60);
            case SCHUETZ_NOTCH_PLASTICITY -> new ClosedForms.Factor(0.37, 0.78);
            case SCHILLING -> new ClosedForms.Factor(1.15, 0.48);
            case BERGE_EIDE_HIGH -> new ClosedForms.Factor(1.06, 0.40);
            case BERGE_EIDE_LOW -> new ClosedForms.Factor(0.78, 0.19);
            case SHIN_LUKENS -> new ClosedForms.Factor(0.90, 0.67);
            case GURNEY -> new ClosedForms.Factor(0.85, 0.28);
        };
    }

    ClosedForms.Factor at(double[] parameters) {
        return new ClosedForms.Factor(median.value(parameters), cov.value(parameters));
    }

    void describe(double[] parameters, Results.Builder results) {
        results.scalar("criticalDamage", "Median critical damage", median.value(parameters), "")
                .scalar("criticalDamageCov", "Its c.o.v.", cov.value(parameters), "");
    }
}
