package org.fissura.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A fenced block of the README or of docs/. */
record CodeBlock(String place, String language, String text) {
    static final Path CHECKOUT = Path.of(System.getProperty("fissura.checkout"));
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");

    /** In the order of their pages. */
    static List<CodeBlock> all() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(CHECKOUT.resolve("README.md")));
        try (Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        List<CodeBlock> blocks = new ArrayList<>();
        for (Path page : pages) {
            String text = Files.readString(page);
            FENCED.matcher(text)
                    .results()
                    .forEach(block -> blocks.add(new CodeBlock(
                            page.getFileName() + ":"
                                    + (text.substring(0, block.start()).lines().count() + 1),
                            block.group(1),
                            block.group(2))));
        }
        return blocks;
    }

    @Override
    public String toString() {
        return place;
    }
}
