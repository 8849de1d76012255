package org.fissura.ui.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.fissura.analysis.Runner;
import org.fissura.analysis.relay.Relay;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Progress;

/** The user's choice between threads and a Spark master. */
public final class SparkPreference {
    static final String MASTER = "sparkMaster";
    static final String LAUNCHER = "sparkLauncher";
    private static final String PAGE = "Window > Preferences > Fissura > Spark";

    private SparkPreference() {}

    /** The launcher that started this workbench. It is empty in any other Eclipse. */
    static String ownLauncher() {
        return System.getProperty("fissura.launcher", "");
    }

    /** Does the work with the runner, on Spark if a master is chosen. Throws {@link InputException} if that is of no use. */
    public static <T> T use(Runner runner, Progress progress, Consumer<String> notes, Function<Runner, T> work) {
        String master = value(MASTER, "");
        if (master.isEmpty()) {
            return work.apply(runner);
        }
        String launcher = value(LAUNCHER, ownLauncher());
        if (launcher.isEmpty()) {
            throw new InputException(
                    Place.in("Spark"),
                    "Spark is started by Fissura's launcher. Choose that in " + PAGE + ", or empty the master there.");
        }
        try (Relay relay = connect(launcher, master, progress)) {
            notes.accept("Samples and sweeps go to Spark at " + master + ".");
            return work.apply(runner.withExecutor(relay));
        }
    }

    /** The choice outlasts the session, so whoever meets a refusal may not know where it was made. */
    private static Relay connect(String launcher, String master, Progress progress) {
        try {
            return Relay.toSpark(List.of(launcher), master, progress);
        } catch (InputException e) {
            throw new InputException(
                    Place.in("Spark"), e.problems().get(0).message() + " The master is set in " + PAGE + ".");
        }
    }

    private static String value(String key, String usual) {
        return InstanceScope.INSTANCE.getNode(Ui.PLUGIN).get(key, usual).strip();
    }
}
