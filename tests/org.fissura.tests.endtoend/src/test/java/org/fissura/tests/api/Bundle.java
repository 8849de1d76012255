package org.fissura.tests.api;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A bundle of the checkout, as the source of its manifest describes it.
 *
 * @param exports for each package its friends, and none if it is exported to all
 * @param required the bundles that a written manifest names; empty where bnd works out the imports
 */
record Bundle(String name, Path folder, Map<String, Set<String>> exports, Optional<Set<String>> required) {
    static final Path CHECKOUT = Path.of(System.getProperty("fissura.checkout"));
    static final List<Bundle> ALL = Stream.concat(
                    files(CHECKOUT.resolve("bundles"), 2, "pom.xml").stream().map(Path::getParent),
                    Stream.of(CHECKOUT.resolve("tests/org.fissura.tests.workbench")))
            .map(Bundle::read)
            .toList();

    private static Bundle read(Path folder) {
        String name = folder.getFileName().toString();
        Path manifest = folder.resolve("META-INF/MANIFEST.MF");
        try {
            if (Files.exists(manifest)) {
                byte[] bytes = text(manifest).getBytes(StandardCharsets.UTF_8);
                Attributes headers = new Manifest(new ByteArrayInputStream(bytes)).getMainAttributes();
                return new Bundle(
                        name,
                        folder,
                        clauses(headers.getValue("Export-Package")),
                        Optional.of(clauses(headers.getValue("Require-Bundle")).keySet()));
            }
            Properties headers = new Properties();
            if (Files.exists(folder.resolve("bnd.bnd"))) {
                headers.load(new StringReader(text(folder.resolve("bnd.bnd"))));
            }
            return new Bundle(name, folder, clauses(headers.getProperty("Export-Package")), Optional.empty());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The names in an OSGi header, each with its friends. Several names may share a clause. */
    static Map<String, Set<String>> clauses(String header) {
        Map<String, Set<String>> names = new HashMap<>();
        Matcher clause = Pattern.compile("(?:\"[^\"]*+\"|[^\",]++)++").matcher(Objects.requireNonNullElse(header, ""));
        while (clause.find()) {
            List<String> parts =
                    List.of(clause.group().replaceAll("[\\s\"]", "").split(";", -1));
            Set<String> friends = parts.stream()
                    .filter(part -> part.startsWith("x-friends:=") || part.equals("x-internal:=true"))
                    .flatMap(part -> Stream.of(part.replace("x-friends:=", "").split(",", -1)))
                    .collect(Collectors.toSet());
            parts.stream().filter(part -> !part.contains("=")).forEach(part -> names.put(part, friends));
        }
        return names;
    }

    /** That of a class or package; empty for one of a library. */
    static Optional<Bundle> of(String name) {
        return ALL.stream()
                .filter(bundle -> (name + ".").startsWith(bundle.name + "."))
                .max(Comparator.comparingInt(bundle -> bundle.name.length()));
    }

    static boolean isPromised(String packageName) {
        return of(packageName)
                .map(bundle -> bundle.exports.get(packageName))
                .filter(Set::isEmpty)
                .isPresent();
    }

    /** Whether this bundle's classes may use a package of the other. */
    boolean sees(Bundle other, String packageName) {
        Set<String> friends = other.exports.get(packageName);
        return name.equals(other.name)
                || (friends != null
                        && (friends.isEmpty() || friends.contains(name))
                        && required.map(names -> names.contains(other.name)).orElse(true));
    }

    /** Whether Tycho builds it, from a manifest that is written by hand. */
    boolean isOfTheWorkbench() {
        return required.isPresent();
    }

    Path sources() {
        return folder.resolve(isOfTheWorkbench() ? "src" : "src/main/java");
    }

    /** The file of a class; empty for one that EMF generates. */
    static Optional<Path> source(String className) {
        return of(className)
                .map(bundle -> bundle.sources().resolve(className.split("\\$", -1)[0].replace('.', '/') + ".java"))
                .filter(Files::exists);
    }

    static List<Path> files(Path folder, int depth, String ending) {
        try (Stream<Path> paths = Files.walk(folder, depth)) {
            return paths.filter(path -> path.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
