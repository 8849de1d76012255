package org.fissura.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fissura.analysis.Blocks;
import org.fissura.analysis.Scope;
import org.fissura.model.meta.Elements;
import org.junit.jupiter.api.Test;

/** Holds the Java API to its listing, api.txt, and to its page in the docs. */
class ApiTest {
    private static final String MODULE = "tests/org.fissura.tests.endtoend/";
    private static final String LISTED = MODULE + "src/test/resources/org/fissura/tests/api/api.txt";
    private static final String FOUND = MODULE + "target/api.txt";
    private static final Path PAGE = Bundle.CHECKOUT.resolve("docs/java-api.md");

    private static Map<String, Set<String>> parse(String text) {
        Map<String, Set<String>> listing = new TreeMap<>();
        Set<String> signatures = new TreeSet<>();
        for (String line : text.lines().toList()) {
            if (line.startsWith(" ")) {
                signatures.add(line.strip());
            } else {
                signatures = listing.computeIfAbsent(line, type -> new TreeSet<>());
            }
        }
        return listing;
    }

    private static List<String> lacking(Map<String, Set<String>> of, Map<String, Set<String>> in) {
        List<String> lacking = new ArrayList<>();
        of.forEach((type, signatures) -> signatures.stream()
                .filter(signature -> !in.getOrDefault(type, Set.of()).contains(signature))
                .forEach(signature -> lacking.add(type + " " + signature)));
        return lacking;
    }

    /** What is gone or changed, and the new methods that a user's class would have to implement. */
    private static List<String> breaks(Map<String, Set<String>> listed, Map<String, Set<String>> found) {
        List<String> breaks = lacking(listed, found);
        for (String added : lacking(found, listed)) {
            Set<String> before = listed.getOrDefault(added.substring(0, added.indexOf(' ')), Set.of());
            if (added.endsWith("abstract]") && before.stream().anyMatch(line -> line.startsWith("is open"))) {
                breaks.add(added + " is new, and needs a default");
            }
        }
        return breaks;
    }

    @Test
    void signaturesAreThoseListed() throws IOException {
        Map<String, Set<String>> found = Promised.listing();
        List<String> lines = new ArrayList<>();
        found.forEach((type, signatures) -> {
            lines.add(type);
            signatures.forEach(signature -> lines.add("  " + signature));
        });
        Files.writeString(Bundle.CHECKOUT.resolve(FOUND), String.join("\n", lines) + "\n");
        Map<String, Set<String>> listed = parse(Bundle.text(Bundle.CHECKOUT.resolve(LISTED)));
        String update = "cp " + FOUND + " " + LISTED;
        assertNone(
                breaks(listed, found),
                "Programs that use these would break. Put them back; only what was never released may go, by: "
                        + update);
        assertNone(
                lacking(found, listed),
                "These are new. Hide each, or mark it @Internal, or promise it for ever by: " + update);
    }

    private static void assertNone(List<String> faults, String advice) {
        assertTrue(faults.isEmpty(), () -> String.join("\n", faults) + "\n" + advice);
    }

    @Test
    void changesAreToldFromAdditions() {
        Map<String, Set<String>> listed = parse("Law\n  is open interface\n  mean(): double [abstract]");
        assertEquals(List.of(), breaks(listed, listed));
        Map<String, Set<String>> grown =
                parse("Law\n  is open interface\n  mean(): double [abstract]\n  mode(): double");
        assertEquals(List.of(), breaks(listed, grown));
        assertEquals(List.of("Law mode(): double"), lacking(grown, listed));
        assertEquals(List.of("Law mode(): double"), breaks(grown, listed));
        assertEquals(
                List.of("Law mean(): double [abstract] is new, and needs a default"),
                breaks(parse("Law\n  is open interface"), listed));
    }

    @Test
    void signaturesNameOnlyPromisedTypes() throws NoSuchMethodException {
        assertNone(
                Promised.types().stream()
                        .flatMap(type -> Promised.signatures(type).stream()
                                .filter(signature ->
                                        !Promised.unpromisedIn(signature).isEmpty())
                                .map(signature -> type.getName() + " " + signature))
                        .toList(),
                "These name a type that is not promised. Hide each, or mark it @Internal.");
        for (Class<?> hidden : List.of(Blocks.class, Blocks.Work.class, Elements.class, Test.class)) {
            assertEquals(List.of(hidden.getName()), Promised.unpromisedIn("java.util.List<" + hidden.getName() + ">"));
        }
        assertTrue(Promised.is(Scope.class.getMethod("threads")));
        assertFalse(Promised.is(Scope.class.getMethod("blocks")));
    }

    @Test
    void everyTypeIsDocumented() {
        assertNone(
                Promised.types().stream()
                        .filter(type -> Bundle.source(type.getName())
                                .filter(file -> !isDocumented(type.getSimpleName(), Bundle.text(file)))
                                .isPresent())
                        .map(Class::getName)
                        .toList(),
                "These need a Javadoc comment.");
        assertFalse(isDocumented("Inner", "/** Outer. */ public class Outer { public record Inner() {} }"));
    }

    private static boolean isDocumented(String type, String source) {
        return Pattern.compile("\\*/\\s*(@.*\\s+)*[a-z -]*(class|record|enum|@?interface) " + type + "\\b")
                .matcher(source)
                .find();
    }

    @Test
    void pageNamesEveryPackage() {
        String page = Bundle.text(PAGE);
        assertNone(
                Promised.types().stream()
                        .map(type -> type.getPackageName().replace("org.fissura.", ""))
                        .distinct()
                        .filter(name -> !page.contains("`" + name + "`"))
                        .toList(),
                "Name these in " + PAGE.getFileName() + ".");
    }

    @Test
    void examplesOfThePageAreThoseTested() {
        String tested = Bundle.text(Bundle.CHECKOUT.resolve(MODULE + "src/test/java/"
                        + ApiExamplesTest.class.getName().replace('.', '/') + ".java"))
                .replaceAll("\\s", "");
        List<String> examples = Pattern.compile("(?s)```java(.*?)```")
                .matcher(Bundle.text(PAGE))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertFalse(examples.isEmpty());
        assertNone(
                examples.stream()
                        .filter(example -> !tested.contains(example.replaceAll("\\s", "")))
                        .toList(),
                "These examples are not in ApiExamplesTest.");
    }

    @Test
    void examplesAndSamplesUseOnlyWhatIsPromised() {
        assertNone(
                new ClassFileImporter()
                        .importClass(ApiExamplesTest.class).getAccessesFromSelf().stream()
                                .filter(access -> Use.CLASSES.contain(
                                        access.getTargetOwner().getName()))
                                .flatMap(access -> access.getTarget().resolveMember().stream())
                                .map(JavaMember::reflect)
                                .filter(member -> !Promised.is(member))
                                .map(Member::toString)
                                .toList(),
                "The examples use these.");
        assertNone(
                Stream.of("numerics", "vessel")
                        .flatMap(sample ->
                                Use.inSources(Bundle.CHECKOUT.resolve("samples/" + sample + "/src/main/java")))
                        .map(Use::target)
                        .filter(type -> type.startsWith("org.fissura."))
                        .flatMap(type -> Promised.unpromisedIn(type).stream())
                        .toList(),
                "The samples use these.");
    }
}
