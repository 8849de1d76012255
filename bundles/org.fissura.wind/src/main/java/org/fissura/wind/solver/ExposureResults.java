package org.fissura.wind.solver;

import java.util.List;
import java.util.Optional;
import org.fissura.core.results.Column;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.fem.shared.FeResults;
import org.fissura.wind.loads.LockIn;
import org.fissura.wind.loads.Site;
import org.fissura.wind.response.ModalModel;
import org.fissura.wind.response.StressKind;

/** What every wind analysis reports of its modes. */
final class ExposureResults {
    private ExposureResults() {}

    static MethodNote note(ExposureInputs inputs) {
        return new MethodNote(
                "Random response by modes",
                "The stress spectrum is summed over the modes with all terms between them, on a grid of frequencies that adapts to the resonances. The mean stress comes from the full stiffness.",
                List.of(
                        inputs.staticCorrection
                                ? "The modes that are left out add their static response."
                                : "The modes that are left out add nothing to the fluctuating stress.",
                        inputs.aerodynamicDamping && !inputs.vortex
                                ? "The drag damps the movement along the wind."
                                : "The air adds no damping.",
                        inputs.kind == StressKind.NORMAL
                                ? "The damage is that of the normal stress along the member. The weight adds no mean stress."
                                : "The damage is that of the equivalent von Mises spectrum, with no mean stress.",
                        "The rate of peaks, and so most wide-band estimates, depend on the modes kept and on the highest frequency.",
                        "Gusts along the wind and vortices across it are separate analyses, whose stresses are not combined."),
                "Clough and Penzien, Dynamics of Structures (1993)");
    }

    static void describe(ExposureInputs inputs, Exposed exposed, double[] parameters, Results.Builder results) {
        ModalModel model = exposed.model;
        int count = model.modeCount();
        results.scalar("modes", "Modes kept", count, "")
                .scalar("maxFrequency", "Highest frequency", inputs.maxFrequency(exposed), "Hz")
                .table(new Table(
                        "modes",
                        "Modes kept",
                        false,
                        List.of(
                                new Column.Numeric("mode", "Mode", "", Values.of(count, mode -> mode + 1)),
                                new Column.Numeric("frequency", "Frequency", "Hz", Values.of(model.frequencies())),
                                new Column.Numeric(
                                        "damping",
                                        "Damping ratio",
                                        "",
                                        Values.of(inputs.ratios(exposed, parameters))))));
        if (inputs.vortex) {
            describe(inputs.lockIns(exposed, parameters), results);
        }
    }

    private static void describe(List<LockIn> lockIns, Results.Builder results) {
        if (lockIns.isEmpty()) {
            return;
        }
        LockIn first = lockIns.get(0);
        results.scalar("criticalSpeed", "Lowest mode's critical speed, at the structure", first.localSpeed(), "m/s")
                .scalar("criticalV10", "The same at 10 m", first.speed(), "m/s")
                .scalar("scruton", "Its Scruton number", first.scruton(), "")
                .table(new Table(
                        "criticalSpeeds",
                        "Critical speeds of vortex shedding",
                        false,
                        List.of(
                                new Column.Numeric(
                                        "frequency", "Frequency", "Hz", Values.of(lockIns, LockIn::frequency)),
                                new Column.Numeric("height", "Height", "m", Values.of(lockIns, LockIn::height)),
                                new Column.Numeric("diameter", "Diameter", "m", Values.of(lockIns, LockIn::diameter)),
                                new Column.Numeric(
                                        "criticalSpeed", "Speed there", "m/s", Values.of(lockIns, LockIn::localSpeed)),
                                new Column.Numeric(
                                        "criticalV10", "Speed at 10 m", "m/s", Values.of(lockIns, LockIn::speed)),
                                new Column.Numeric(
                                        "scruton", "Scruton number", "", Values.of(lockIns, LockIn::scruton)))));
    }

    /** Adds the shapes of the modes that are kept. */
    static void shapes(Exposed exposed, Site.Up up, Results.Builder results) {
        Results.Builder all = Results.builder();
        new FeResults(
                        exposed.structure.mesh(),
                        exposed.units,
                        Optional.of(up == Site.Up.Y ? Mesh.Freedom.Y : Mesh.Freedom.Z))
                .describe(exposed.model.modes(), all);
        all.build().meshResults().forEach(results::meshResult);
    }
}
