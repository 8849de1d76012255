package org.fissura.exchange.internal.inp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.exchange.internal.Allowance;
import org.fissura.exchange.internal.NumberedLines;
import org.fissura.exchange.internal.Siblings;

/** Splits a deck into cards, with included files in their places. */
final class CardReader {
    private static final int DEEPEST = 50;
    private static final int MOST_FILES = 1000;
    private static final int MOST_INCLUDES = 10_000;
    private static final long MOST_READ_AGAIN = 100_000_000;
    private static final int LONGEST_KEYWORD_LINE = 10_000;

    /** What a line takes beside its text, with the node or element that it defines. */
    private static final int BYTES_PER_LINE = 320;

    private static final int BYTES_PER_CARD = 1000;

    /** A web address, or the path of a server. */
    private static final Pattern REMOTE = Pattern.compile("//|/\\?\\?/|[A-Za-z][A-Za-z0-9+.-]+://");

    private final Path deck;
    private final Allowance allowance;
    private final Cancellation cancellation;
    private final List<Card> cards = new ArrayList<>();
    private final Map<Path, Path> files = new LinkedHashMap<>();
    private final Deque<Path> open = new ArrayDeque<>();
    private final List<Line> unended = new ArrayList<>();
    private int includes;
    private long readAgain;
    private Place end;

    CardReader(Path deck, Allowance allowance, Cancellation cancellation) {
        this.deck = deck;
        this.allowance = allowance;
        this.cancellation = cancellation;
        end = Place.in(deck.toString());
        read(deck, end);
    }

    List<Card> cards() {
        return cards;
    }

    List<Path> files() {
        return List.copyOf(files.values());
    }

    /** The last line that says anything. */
    Place end() {
        return end;
    }

    /** The data lines in which an included file stops, with no line end. Nothing else shows that one was cut short. */
    List<Line> unended() {
        return unended;
    }

    private void read(Path file, Place from) {
        NumberedLines.read(file, from, allowance, cancellation, lines -> {
            enter(file, lines.size(), from);
            split(file, lines);
            return open.pop();
        });
    }

    private void enter(Path file, long size, Place from) {
        Path real;
        try {
            real = file.toRealPath();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        if (open.contains(real)) {
            throw new InputException(
                    from, "The includes form a loop: " + file + " is already being read. Remove this line.");
        }
        if (open.size() > DEEPEST) {
            throw new InputException(
                    from, "The includes are nested more than " + DEEPEST + " deep. Name the files in the deck itself.");
        }
        open.push(real);
        readAgain += files.putIfAbsent(real, file) == null ? 0 : size;
        if (files.size() > MOST_FILES || includes++ > MOST_INCLUDES || readAgain > MOST_READ_AGAIN) {
            throw new InputException(
                    from,
                    "A deck may have 1000 files, include them 10,000 times, and repeat 100 MB of them. Join the files, and"
                            + " check that they do not include each other over and over.");
        }
    }

    private void split(Path file, NumberedLines lines) {
        String source = file.toString();
        Optional<String> next = lines.next();
        while (next.isPresent()) {
            Line line = new Line(source, lines.number(), next.get().strip());
            boolean ended = lines.lineEnded();
            if (line.text().indexOf(0) >= 0) {
                throw line.error("This line holds binary data. The file is damaged, or it is no deck: write it again.");
            }
            next = lines.next();
            if (line.text().startsWith("**")) {
                continue;
            }
            end = line.place();
            lines.keep(BYTES_PER_LINE + 2L * line.text().length());
            if (line.text().startsWith("*")) {
                for (; next.isPresent() && continues(line, next.get().strip()); next = lines.next()) {
                    line = line.followedBy(next.get().strip());
                }
                lines.keep(BYTES_PER_CARD);
                keyword(file, new Card(line));
            } else {
                data(line, ended);
            }
        }
    }

    private void data(Line line, boolean ended) {
        if (cards.isEmpty()) {
            throw line.error("A deck starts with a keyword such as *NODE. Start a comment with **.");
        }
        cards.get(cards.size() - 1).add(line);
        if (!ended && open.size() > 1) {
            unended.add(line);
        }
    }

    /** CalculiX lets a keyword line end in a comma with data below, so the comma alone does not tell. */
    private static boolean continues(Line head, String next) {
        if (!head.text().endsWith(",") || next.startsWith("*") || head.name(0).equals("*HEADING")) {
            return false;
        }
        if (head.text().length() > LONGEST_KEYWORD_LINE) {
            throw head.error("This keyword line goes on for more than 10,000 characters. End it without a comma.");
        }
        return head.name(0).equals("*STEP")
                || next.contains("=")
                || Line.plain(next).matches("((GENERATE|INTERNAL|UNSORTED),?){1,3}");
    }

    private void keyword(Path file, Card card) {
        Keywords.check(card);
        boolean include = card.keyword().equals("INCLUDE");
        if (!include) {
            cards.add(card);
        }
        if (include || card.has("INPUT")) {
            card.required("INPUT");
            read(included(file, card), card.head().place());
        }
    }

    /** Beside the including file, or else beside the deck, where the solvers look. */
    private Path included(Path file, Card card) {
        String name = card.text("INPUT").replace("\"", "").replace('\\', '/');
        if (REMOTE.matcher(name).lookingAt()) {
            throw card.error("'" + name
                    + "' lies on the network, from which Fissura fetches nothing. Copy the file beside the deck.");
        }
        try {
            Path near = file.resolveSibling(name);
            return Stream.of(near, deck.resolveSibling(name))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow(() -> card.error("The file " + near + " cannot be read: there is no such file. "
                            + Siblings.inAnyCase(near)
                                    .map(other -> "Letter case counts here: write " + other.getFileName() + ".")
                                    .orElse("Check its name.")));
        } catch (InvalidPathException e) {
            throw card.error("'" + name + "' is no file name. Correct it.");
        }
    }
}
