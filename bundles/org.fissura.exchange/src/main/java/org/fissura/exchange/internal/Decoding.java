package org.fissura.exchange.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads the bytes of a text that another program or an editor has saved. */
public final class Decoding {
    /** So many of a file's first bytes tell its kind. */
    static final int BYTES_NEEDED = 4;

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Decoding() {}

    /** UTF-16 or UTF-32, or else UTF-8 if it is valid, or else Windows-1252. No byte order mark is left. */
    public static String text(byte[] bytes) {
        String text = wide(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Told by a byte order mark, or by the zeros in the first characters. */
    static Optional<Charset> wide(byte[] bytes) {
        String start = start(bytes);
        if (start.matches("(?s)(\\xff\\xfe|[^\\x00]\\x00)\\x00\\x00")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (start.matches("(?s)\\x00\\x00(\\xfe\\xff|\\x00[^\\x00])")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (start.matches("(?s)\\xff\\xfe.*|.\\x00[^\\x00]\\x00")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return start.matches("(?s)\\xfe\\xff.*|\\x00.\\x00[^\\x00]")
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    static String narrow(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, WINDOWS);
    }

    /** By gzip, zip, bzip2, xz or 7-Zip. */
    static boolean isCompressed(byte[] bytes) {
        return start(bytes).matches("(?s)(\\x1f\\x8b|PK\\x03\\x04|BZh\\d|\\xfd7zX|7z\\xbc\\xaf).*");
    }

    private static String start(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, BYTES_NEEDED), StandardCharsets.ISO_8859_1);
    }
}
