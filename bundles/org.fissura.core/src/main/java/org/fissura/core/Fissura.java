package org.fissura.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Facts about this build. */
public final class Fissura {
    private Fissura() {}

    /** The release, such as 0.1.0. */
    public static String version() {
        try (InputStream in = Fissura.class.getResourceAsStream("version.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip().replace("-SNAPSHOT", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
