package org.fissura.exchange.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds files whose names were written on a system that ignores letter case. */
public final class Siblings {
    private Siblings() {}

    /** The file itself, or else one in its folder whose name differs only in letter case. */
    public static Optional<Path> inAnyCase(Path file) {
        if (Files.exists(file)) {
            return Optional.of(file);
        }
        String wanted = String.valueOf(file.getFileName());
        return Stream.ofNullable(
                        file.toAbsolutePath().resolveSibling("").toFile().list())
                .flatMap(Arrays::stream)
                .filter(wanted::equalsIgnoreCase)
                .sorted()
                .findFirst()
                .map(file::resolveSibling);
    }
}
