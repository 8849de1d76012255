package org.fissura.crack.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.fissura.analysis.Scope;
import org.fissura.core.InputException;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.units.Unit;
import org.fissura.crack.CrackedPart;
import org.fissura.crack.Growth;
import org.fissura.crack.RateLaw;
import org.fissura.crack.laws.Laws;
import org.fissura.crack.laws.Threshold;
import org.fissura.model.laws.LawsPackage;
import org.fissura.model.materials.Compression;
import org.fissura.model.materials.EnergyLaw;
import org.fissura.model.materials.GrowthLaw;
import org.fissura.model.materials.GrowthThreshold;
import org.fissura.model.materials.Material;
import org.fissura.model.materials.MaterialsPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;

/** The growth law of a material, with its threshold, as a function of the parameters. */
final class LawInputs {
    private static final Map<EClass, String> SOURCES = Map.of(
            MaterialsPackage.Literals.PARIS,
            "Paris and Erdogan (1963), A critical analysis of crack propagation laws, Journal of Basic Engineering 85",
            LawsPackage.Literals.WALKER_LAW,
            "Walker (1970), ASTM STP 462",
            LawsPackage.Literals.FORMAN,
            "Forman, Kearney and Engle (1967), Journal of Basic Engineering 89",
            LawsPackage.Literals.NASGRO,
            "Forman and Mettu (1992), ASTM STP 1131; Newman (1984), International Journal of Fracture 24");

    private final LawEquation.Maker maker;
    private final Function<double[], Threshold> threshold;
    private final boolean hasThreshold;
    private final boolean tensile;
    private final Unit rateUnit;
    private final Unit unit;
    private final MethodNote note;
    private final RateCheck check;

    LawInputs(Material material, Scope scope) {
        GrowthLaw law = material.getGrowthLaw();
        if (law == null) {
            throw new InputException(
                    Elements.place(material), "Crack growth needs a growth law for this material. Add one.");
        }
        LawEquation equation = new LawEquation(material, scope);
        maker = equation.maker();
        threshold = equation.threshold();
        hasThreshold = material.getThreshold() != null;
        tensile = law.getCompression() == Compression.IGNORED;
        rateUnit = scope.unit(law, attribute(law, "rateUnit"));
        unit = scope.unit(law, attribute(law, law instanceof EnergyLaw ? "energyUnit" : "intensityUnit"));
        note = new MethodNote(
                "Growth law: " + Hints.label(law.eClass()),
                Hints.documentation(law.eClass()),
                assumptions(law, material.getThreshold()),
                SOURCES.getOrDefault(law.eClass(), ""));
        check = new RateCheck(material, scope, maker, new RateCheck.Units(rateUnit, unit));
        check.checkConstants();
    }

    /** Throws {@link InputException} if the constants are absurd for the nominal crack and its load. */
    void checkUnder(CrackedPart nominal) {
        check.checkUnder(nominal);
    }

    private static EAttribute attribute(GrowthLaw law, String name) {
        return (EAttribute) law.eClass().getEStructuralFeature(name);
    }

    private List<String> assumptions(GrowthLaw law, GrowthThreshold given) {
        List<String> assumptions = new ArrayList<>();
        assumptions.add("Its numbers are for " + rateUnit.symbol() + " and " + unit.symbol() + ".");
        if (law instanceof EnergyLaw energy) {
            assumptions.add(
                    energy.isPlaneStrain()
                            ? "The range of J is (range of K)^2 (1 - nu^2) / E, for plane strain."
                            : "The range of J is (range of K)^2 / E, for plane stress.");
        }
        assumptions.add(
                tensile
                        ? "The part of a cycle below K = 0 is ignored, so a negative R counts as R = 0."
                        : "Where R is negative, the whole range of K counts, its compressive part too.");
        assumptions.add(
                given == null
                        ? "There is no threshold: every cycle that opens the crack grows it."
                        : Hints.documentation(given.eClass())
                                + " A threshold holds for long cracks; very short ones can grow below it.");
        return assumptions;
    }

    /** Throws {@link NoAnswerException} for a sample whose constants make no law. */
    RateLaw at(double[] parameters) {
        Threshold least = threshold.apply(parameters);
        RateLaw law = maker.at(parameters, rateUnit.factor(), unit.factor(), least);
        law = hasThreshold ? Laws.above(least, law) : law;
        return tensile ? Laws.tensile(law) : law;
    }

    MethodNote note() {
        return note;
    }

    /** Adds what shows the law, over the K that this crack passes through. */
    void describe(double[] parameters, CrackedPart start, Growth end, Results.Builder results) {
        RateChart.of(start, end).ifPresent(results::chart);
    }
}
