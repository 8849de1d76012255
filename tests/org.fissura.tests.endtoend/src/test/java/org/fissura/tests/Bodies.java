package org.fissura.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Values;

/** What the tests of bodies share. */
final class Bodies {
    static final double E = 210e9;
    static final double NU = 0.3;
    static final double RHO = 7850;

    private Bodies() {}

    /** A model of steel with a body named "b", and a static analysis "s" of these loads. */
    static Example loaded(String body, String loads, String... parameters) {
        return Example.of(parameters)
                .adding("<material name='steel' youngsModulus='210 GPa' poissonsRatio='0.3' density='7850 kg/m^3'/>"
                        + body)
                .adding("<analysis xsi:type='StaticAnalysis' name='s' body='b'>" + loads + "</analysis>");
    }

    static Values column(Results results, String table, String name) {
        return ((Column.Numeric) results.table(table).columns().stream()
                        .filter(column -> column.name().equals(name))
                        .findFirst()
                        .orElseThrow())
                .values();
    }

    static double sum(Results results, String table, String name) {
        return column(results, table, name).stream().sum();
    }

    /** Skips the test where the program is not installed. */
    static void run(Path folder, String... command) throws IOException, InterruptedException {
        assumeTrue(Outside.isInstalled(command[0]), "needs " + command[0]);
        Path log = folder.resolve("log.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES));
            assertEquals(0, process.exitValue(), Files.readString(log));
        } finally {
            process.destroy();
        }
    }
}
