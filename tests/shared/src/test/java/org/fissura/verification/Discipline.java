package org.fissura.verification;

/** The groups of the verification table, in its order. */
public enum Discipline {
    FRAMES("Frame fatigue"),
    STRESS_LIFE("Stress-life fatigue"),
    CRACKS("Crack growth"),
    FINITE_ELEMENTS("Finite elements"),
    NOTCHES("Notch fatigue"),
    WIND("Wind fatigue"),
    COHESIVE("Cohesive cracks and boundary elements"),
    RELIABILITY("Reliability");

    private final String title;

    Discipline(String title) {
        this.title = title;
    }

    String heading() {
        return "| **" + title + "** | | | | | | |";
    }
}
