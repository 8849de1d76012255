package org.fissura.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.fissura.model.base.BasePackage;
import org.fissura.model.meta.Kinds;

/** The subjects under which the kinds of analysis, the starting models and the examples are offered. */
public enum Discipline {
    FRAMES("Frame fatigue", List.of("frame"), "frames"),
    STRESS_LIFE("S-N fatigue and test data", List.of("fatigue"), "damage", "spectra", "fits"),
    CRACKS("Crack growth", List.of("crack"), "cracks", "assessment", "inspections"),
    FINITE_ELEMENTS("Finite elements", List.of("fem", "outside"), "solutions", "hotspots", "decks", "outside"),
    NOTCHES("Notches", List.of("notch"), "notches", "notchuses"),
    WIND("Wind", List.of("wind"), "wind", "climates"),
    FRACTURE("Cohesive cracks", List.of("cohesive"), "cohesion", "boundaries", "intensities"),
    RELIABILITY("Reliability and studies", List.of("reliability"), "studies", "formats");

    private final String title;
    private final String folders;
    private final String packages;

    Discipline(String title, List<String> folders, String... packages) {
        this.title = title;
        this.folders = String.join("|", folders);
        this.packages = String.join("|", packages);
    }

    public String title() {
        return title;
    }

    /** That of a kind of analysis. Any other class has none, and nor has a plug-in's. */
    public static Optional<Discipline> of(EClass type) {
        return Stream.of(values())
                .filter(discipline -> Kinds.isBuiltIn(type)
                        && BasePackage.Literals.ANALYSIS.isSuperTypeOf(type)
                        && type.getEPackage().getName().matches(discipline.packages))
                .findFirst();
    }

    /** That of an example, by a path such as {@code frame/cantilever.fissura}. */
    public static Optional<Discipline> ofExample(String path) {
        return Stream.of(values())
                .filter(discipline -> path.matches("(" + discipline.folders + ")/.*"))
                .findFirst();
    }
}
