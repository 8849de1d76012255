package org.fissura.exchange.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.function.Function;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.SafeFiles;

/** A text file in any usual encoding that is read once, line by line, and whose faults name their line. */
public final class NumberedLines {
    /** No system of units comes near it, and the squares of what follows from it stay finite. */
    public static final double LARGEST_NUMBER = 1e50;

    private static final int LONGEST_LINE = 1_000_000;
    private static final char END_OF_DOS_FILE = 0x1a;

    private final Path file;
    private final long size;
    private final Reader reader;
    private final boolean wide;
    private final Allowance allowance;
    private final Cancellation cancellation;
    private final char[] buffer = new char[8192];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int filled;
    private long charactersRead;
    private boolean afterReturn;
    private boolean ended = true;
    private int number;

    private NumberedLines(Path file, long size, InputStream bytes, Allowance allowance, Cancellation cancellation)
            throws IOException {
        this.file = file;
        this.allowance = allowance;
        this.cancellation = cancellation;
        bytes.mark(Decoding.BYTES_NEEDED);
        byte[] start = bytes.readNBytes(Decoding.BYTES_NEEDED);
        bytes.reset();
        if (Decoding.isCompressed(start)) {
            throw fault("The file is compressed, with gzip, zip or the like. Unpack it first.");
        }
        Optional<Charset> found = Decoding.wide(start);
        Charset charset = found.orElse(StandardCharsets.ISO_8859_1);
        wide = found.isPresent();
        this.size = size / " ".getBytes(charset).length;
        reader = new InputStreamReader(bytes, charset);
    }

    public static <T> T read(Path file, Cancellation cancellation, Function<NumberedLines, T> parser) {
        return read(file, Place.in(file.toString()), new Allowance(), cancellation, parser);
    }

    /** A file that cannot be opened is reported at the place that names it. */
    public static <T> T read(
            Path file, Place named, Allowance allowance, Cancellation cancellation, Function<NumberedLines, T> parser) {
        try {
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            if (!state.isRegularFile()) {
                throw unreadable(file, named, state.isDirectory() ? "it is a folder" : "it is a pipe or a device");
            }
            if (state.size() == 0 && named.line() == 0) {
                throw new InputException(named, "The file is empty. It may be cut short: write or copy it again.");
            }
            // The files under /proc have no size, and reading one may wait for ever.
            try (InputStream bytes = new BufferedInputStream(
                    state.size() == 0 ? InputStream.nullInputStream() : Files.newInputStream(file))) {
                return parser.apply(new NumberedLines(file, state.size(), bytes, allowance, cancellation));
            }
        } catch (IOException failure) {
            throw unreadable(file, named, SafeFiles.explain(failure));
        } catch (UncheckedIOException failure) {
            throw unreadable(file, named, SafeFiles.explain(failure.getCause()));
        }
    }

    private static InputException unreadable(Path file, Place named, String cause) {
        return new InputException(
                named, "The file " + (named.line() > 0 ? file + " " : "") + "cannot be read: " + cause + ".");
    }

    /** The next line that is not blank, without the white space at its end. */
    public Optional<String> next() {
        cancellation.check();
        while (position < filled || fill()) {
            boolean whole = collect();
            String text = decoded().stripTrailing();
            if (!text.isEmpty()) {
                ended = whole;
                return Optional.of(text);
            }
        }
        return Optional.empty();
    }

    /** Reads up to the next line end, and says whether there was one. */
    private boolean collect() {
        line.setLength(0);
        if (afterReturn && buffer[position] == '\n') {
            position++;
        }
        afterReturn = false;
        if (position == filled && !fill()) {
            return true;
        }
        number++;
        do {
            int start = position;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            line.append(buffer, start, position - start);
            if (line.length() > LONGEST_LINE) {
                throw fault(
                        "This line has more than a million characters. Check that the file is text, and break the line.");
            }
            if (position < filled) {
                afterReturn = buffer[position++] == '\r';
                return true;
            }
        } while (fill());
        return false;
    }

    private boolean fill() {
        try {
            charactersRead += filled;
            position = 0;
            filled = Math.max(0, reader.read(buffer));
            return filled > 0;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Each line by itself, so that one accent cannot spoil a file. Editors and web pages put in the other signs. */
    private String decoded() {
        String text = line.toString();
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > '~' || text.charAt(at) == END_OF_DOS_FILE) {
                return (wide ? text : Decoding.narrow(text.getBytes(StandardCharsets.ISO_8859_1)))
                        .replace("\uFEFF", "")
                        .replace(END_OF_DOS_FILE, ' ')
                        .replace('\u00a0', ' ')
                        .replace('\u2212', '-');
            }
        }
        return text;
    }

    /** The next line, which must come before the end of the part that is named. */
    public String within(String part) {
        return next().orElseThrow(() ->
                fault("The file stops before the end of " + part + ". It is cut short: write or copy it again."));
    }

    /** Whether the last line that was given had a line end. */
    public boolean lineEnded() {
        return ended;
    }

    /** In characters; an upper bound for UTF-8. */
    public long size() {
        return size;
    }

    public int number() {
        return number;
    }

    /** Notes memory that the parser is about to take, and refuses the file if the heap cannot hold it. */
    public void keep(long bytes) {
        if (!allowance.take(bytes)) {
            throw allowance.refusal(
                    Place.in(file.toString(), number), Math.min(1, (double) (charactersRead + position) / size));
        }
    }

    public int integer(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException failure) {
            throw unexpected("a whole number of at most 2147483647", text);
        }
    }

    public double real(String text) {
        double value;
        try {
            value = Double.parseDouble(text);
        } catch (NumberFormatException failure) {
            throw unexpected(text.contains(",") ? "a number with a decimal point" : "a number", text);
        }
        if (!(Math.abs(value) <= LARGEST_NUMBER)) {
            throw unexpected("a finite number of at most 1e50", text);
        }
        return value;
    }

    public InputException unexpected(String expected, String found) {
        String shown = found.substring(0, Math.min(found.length(), 90)).strip().replaceAll("\\p{Cc}", "?");
        return fault("Expected " + expected + ", but found '" + shown
                + "'. The file is damaged or cut short: write it again.");
    }

    public InputException fault(String message) {
        return fault(number, message);
    }

    public InputException fault(int line, String message) {
        return new InputException(Place.in(file.toString(), line), message);
    }
}
