package org.example.vessel;

import org.fissura.analysis.Computation;
import org.fissura.analysis.PlugInSolver;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.Progress;
import org.fissura.model.base.Analysis;
import org.osgi.service.component.annotations.Component;

/** Reads a pressure vessel from the model. Fissura has already checked its units and ranges. */
@Component(service = Solver.class)
public final class VesselSolver extends PlugInSolver {
    public VesselSolver() {
        super("urn:example:vessel", "PressureVessel");
    }

    @Override
    public Computation prepare(Analysis vessel, Scope scope, Progress progress) {
        return new Cylinder(
                scope.input(vessel, attribute(vessel, "bore")),
                scope.input(vessel, attribute(vessel, "wall")),
                scope.input(vessel, attribute(vessel, "pressure")),
                scope.input(vessel, attribute(vessel, "yieldStrength")),
                text(vessel, "ends").orElseThrow().equals("closed"));
    }
}
