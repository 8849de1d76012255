package org.fissura.exchange.internal.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fissura.core.Cancellation;
import org.fissura.core.SafeFiles;
import org.fissura.exchange.internal.Decoding;
import org.fissura.exchange.internal.FortranNumber;

/** Searches the text that a program wrote, and reads its numbers. */
final class Texts {
    private static final long MOST_BYTES = 1 << 28;
    private static final int LONGEST_QUOTE = 160;

    /** Some programs colour their output even where it goes to a file. */
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*m");

    private Texts() {}

    /** NaN if the text is anything but one number. */
    static double number(String text) {
        return FortranNumber.PRINTED.parse(text.strip());
    }

    static String read(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new RunFailure("a text of more than 256 MB cannot be searched");
            }
            return COLOUR.matcher(Decoding.text(Files.readAllBytes(file))).replaceAll("");
        } catch (IOException e) {
            throw new RunFailure(file.getFileName() + " cannot be opened", SafeFiles.explain(e) + ".");
        }
    }

    static List<MatchResult> matches(Pattern pattern, String text, Cancellation cancellation) {
        try {
            return pattern.matcher(new Watched(text, cancellation)).results().toList();
        } catch (StackOverflowError e) {
            throw new RunFailure("a pattern repeats a group too often for this text, so simplify it");
        }
    }

    /** The start of the first line in which the pattern matches. */
    static Optional<String> lineWith(Pattern pattern, Path file, Cancellation cancellation) {
        String text = read(file);
        return matches(pattern, text, cancellation).stream()
                .findFirst()
                .flatMap(match -> text.substring(text.lastIndexOf('\n', match.start() - 1) + 1)
                        .lines()
                        .findFirst())
                .map(Texts::quote);
    }

    static String quote(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_QUOTE)).strip().replaceAll("\\p{Cntrl}", "?");
    }

    /** Lets a search that would take for ever be cancelled. */
    private static final class Watched implements CharSequence {
        private static final int BETWEEN_CHECKS = 1 << 16;

        private final String text;
        private final Cancellation cancellation;
        private int reads;

        Watched(String text, Cancellation cancellation) {
            this.text = text;
            this.cancellation = cancellation;
        }

        @Override
        public char charAt(int index) {
            if (++reads % BETWEEN_CHECKS == 0) {
                cancellation.check();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
