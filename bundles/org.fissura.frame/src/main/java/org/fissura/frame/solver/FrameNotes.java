package org.fissura.frame.solver;

import java.util.List;
import org.fissura.core.results.MethodNote;

/** What a report says of the method. */
final class FrameNotes {
    private FrameNotes() {}

    static MethodNote of(boolean cycleByCycle, boolean redrawn) {
        return new MethodNote(
                "Fatigue of a plane frame by lumped damage mechanics",
                "Each member is an elastic beam with a hinge at each end. A crack of depth a in a section of depth h gives its hinge the damage D = 1 \u2212 (1 \u2212 a/h)^\u03b1, which softens it and moves moment to other hinges. Each crack grows by the material's law under its hinge's moment range, "
                        + (cycleByCycle ? "one cycle at a time" : "in adaptive steps of many cycles")
                        + ". The life ends when the first hinge reaches the critical damage.",
                List.of(
                        "Loads are ranges, not amplitudes. They act at the nodes and cycle in phase.",
                        "The frame is linear elastic, with small displacements. Mean stress, thresholds, plasticity, and damage from axial or shear force are left out. Collapse after the first hinge is not followed.",
                        "The life depends on the length of the members: one that is cut in two lasts longer on paper, which is unsafe. Each member must be one element.",
                        redrawn
                                ? "Growth is averaged over the loads that are redrawn in each cycle. Other random parameters hold for a whole life, and are at their nominal values unless a study samples them."
                                : "Random parameters hold for a whole life, and are at their nominal values unless a study samples them.",
                        "One growth constant serves all hinges of a material."),
                "Baz\u00e1n (2017), doctoral thesis, University of S\u00e3o Paulo.");
    }
}
