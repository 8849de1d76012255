package org.fissura.tests.api;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One class naming another, both by their full names. */
record Use(String origin, String target) {
    private static final Pattern FULL_NAME = Pattern.compile("(?<![\\w.\"])org(?:\\.[a-z]\\w*)+\\.[A-Z]\\w*");

    /** Those of the bundles on the class path. */
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.fissura");

    /**
     * Those of every bundle. Class files lack inlined constants and casts, and the workbench and Spark are not on the class
     * path, so the sources are read too.
     */
    static final List<Use> ALL = Stream.concat(
                    CLASSES.stream()
                            .flatMap(type -> type.getDirectDependenciesFromSelf().stream()
                                    .map(use -> new Use(
                                            type.getName(),
                                            use.getTargetClass()
                                                    .getBaseComponentType()
                                                    .getName()))),
                    Bundle.ALL.stream().flatMap(bundle -> inSources(bundle.sources())))
            .distinct()
            .toList();

    /** The imports, and the other full names, in the Java files below a folder of packages. */
    static Stream<Use> inSources(Path root) {
        return Bundle.files(root, Integer.MAX_VALUE, ".java").stream().flatMap(file -> {
            String origin =
                    root.relativize(file).toString().replace(".java", "").replaceAll("[/\\\\]", ".");
            return FULL_NAME
                    .matcher(Bundle.text(file))
                    .results()
                    .map(MatchResult::group)
                    .map(target -> new Use(origin, target));
        });
    }

    static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    @Override
    public String toString() {
        return origin + " uses " + target;
    }
}
