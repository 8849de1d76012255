package org.fissura.exchange.internal.inp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.exchange.internal.Decoding;

/** Splits a deck into cards, with included files in their places. */
final class CardReader {
    private final Path deck;
    private final Cancellation cancellation;
    private final List<Card> cards = new ArrayList<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private final Deque<Path> open = new ArrayDeque<>();
    private Place end;

    CardReader(Path deck, Cancellation cancellation) {
        this.deck = deck;
        this.cancellation = cancellation;
        end = Place.in(deck.toString());
        read(deck, end);
    }

    List<Card> cards() {
        return cards;
    }

    List<Path> files() {
        return List.copyOf(files);
    }

    /** The last line that says anything. */
    Place end() {
        return end;
    }

    private void read(Path file, Place from) {
        List<String> texts;
        try {
            Path real = file.toRealPath();
            if (open.contains(real)) {
                throw new InputException(
                        from, "The includes form a loop: " + file + " is already being read. Remove this line.");
            }
            if (!Files.isRegularFile(real)) {
                throw new InputException(from, file + " is not a file. Name a deck.");
            }
            open.push(real);
            texts = Decoding.text(Files.readAllBytes(real))
                    .lines()
                    .map(String::strip)
                    .toList();
        } catch (IOException e) {
            throw new InputException(from, "The file " + file + " cannot be read. Check its name and its rights.");
        }
        files.add(file);
        split(file, texts);
        open.pop();
    }

    private void split(Path file, List<String> texts) {
        String source = file.toString();
        int next = 0;
        while (next < texts.size()) {
            cancellation.check();
            String text = texts.get(next++);
            if (text.isEmpty() || text.startsWith("**")) {
                continue;
            }
            Line line = new Line(source, next, text);
            end = line.place();
            if (text.startsWith("*")) {
                while (next < texts.size() && continues(line, texts.get(next))) {
                    line = line.followedBy(texts.get(next++));
                }
                keyword(file, new Card(line));
            } else if (cards.isEmpty()) {
                throw line.error("A deck starts with a keyword such as *NODE. Start a comment with **.");
            } else {
                cards.get(cards.size() - 1).add(line);
            }
        }
    }

    /** CalculiX lets a keyword line end in a comma with data below, so the comma alone does not tell. */
    private static boolean continues(Line head, String next) {
        if (!head.text().endsWith(",") || next.startsWith("*") || head.name(0).equals("*HEADING")) {
            return false;
        }
        return head.name(0).equals("*STEP")
                || next.contains("=")
                || Line.plain(next).matches("((GENERATE|INTERNAL|UNSORTED),?)+");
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
        try {
            Path near = file.resolveSibling(name);
            Path far = deck.resolveSibling(name);
            return Files.exists(near) || !Files.exists(far) ? near : far;
        } catch (InvalidPathException e) {
            throw card.error("'" + name + "' is no file name. Correct it.");
        }
    }
}
