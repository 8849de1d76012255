package org.fissura.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.fissura.model.meta.PlugIns;

/**
 * Makes what lets the launcher start quickly: one jar of all, and an archive of the classes that {@link Training}
 * loads from it. Java would otherwise open forty jars at each start, and archives no class of EMF's signed ones.
 */
final class QuickStart {
    private static final int MINUTES_FOR_A_STEP = 3;

    /** The training ends with the status of a command, whose example may be gone. */
    private static final Set<Integer> ENDED_WELL = Set.of(Terminal.DONE, Terminal.BAD_INPUT, Terminal.NO_ANSWER);

    private final Path folder;
    private final Path jar;
    private final Path archive;

    private QuickStart(Path folder) {
        this.folder = folder;
        jar = folder.resolve("fissura.jar");
        archive = folder.resolve("classes.jsa");
    }

    /** Takes the folder of the jars, that of the examples, the one to write to, and the launcher's path of Java. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of(arguments[2]));
        try (FileChannel channel =
                        FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = channel.tryLock()) {
            // Of several launches at once, the others start the slow way.
            if (lock != null) {
                List<Path> jars = jars(Path.of(arguments[0]));
                Path mark = folder.resolve("made-for");
                Files.deleteIfExists(mark);
                try {
                    new QuickStart(folder).make(jars, Path.of(arguments[1]));
                } finally {
                    // Also after a failure, which every start would otherwise repeat.
                    mark(mark, jars, arguments[2], arguments[3]);
                }
            }
        }
    }

    private static List<Path> jars(Path library) throws IOException {
        try (Stream<Path> files = Files.list(library)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    /** An archive suits only its own place and build of Java. The lines are those that releng/system.sh compares. */
    private static void mark(Path mark, List<Path> jars, String folder, String java) throws IOException {
        Path release = Path.of(System.getProperty("java.home"), "release");
        Files.writeString(
                mark,
                String.join(
                        "\n",
                        folder,
                        Path.of(java).toRealPath().toString(),
                        release.toString(),
                        Files.exists(release) ? Files.readString(release) : ""),
                Charset.forName(System.getProperty("native.encoding")));
        // A wrong clock may have dated a jar ahead.
        for (Path each : jars) {
            Instant changed = Files.getLastModifiedTime(each).toInstant();
            if (changed.isAfter(Files.getLastModifiedTime(mark).toInstant())) {
                Files.setLastModifiedTime(mark, FileTime.from(changed.plusSeconds(2)));
            }
        }
    }

    private void make(List<Path> jars, Path examples) throws IOException, InterruptedException {
        Files.deleteIfExists(archive);
        // A run that still reads the old jar keeps it.
        Files.deleteIfExists(jar);
        merge(jars, placeOfJar());
        Path list = folder.resolve("classes.txt");
        Path dump = folder.resolve("classes.tmp");
        Files.deleteIfExists(folder.resolve("log.txt"));
        java(
                "-XX:DumpLoadedClassList=" + list,
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                Training.class.getName(),
                examples.toString());
        java("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + dump);
        Files.move(dump, archive, StandardCopyOption.ATOMIC_MOVE);
    }

    /**
     * Java 17 archives no class of a jar whose real path a URL must escape, as for a space. Such a jar
     * goes to the user's cache, and a link takes its place.
     */
    private Path placeOfJar() throws IOException {
        Path real = folder.toRealPath();
        Path home = Path.of(System.getenv().getOrDefault("HOME", ""));
        if (isPlain(real) || !isPlain(home) || !Files.isWritable(home)) {
            return jar;
        }
        String name = UUID.nameUUIDFromBytes(real.toString().getBytes(StandardCharsets.UTF_8)) + ".jar";
        Path cached = home.resolve(".cache/fissura/start/" + name);
        Files.createDirectories(cached.getParent());
        Files.deleteIfExists(cached);
        Files.createSymbolicLink(jar, cached);
        return cached;
    }

    private static boolean isPlain(Path path) {
        return path.toString().matches("/[-\\w/.+@~,]*");
    }

    /** Joins the lists of services, and leaves out the rest of META-INF, such as signatures. Nothing is compressed. */
    static void merge(List<Path> jars, Path merged) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Path each : jars) {
            try (ZipFile zip = new ZipFile(each.toFile())) {
                for (ZipEntry entry :
                        zip.stream().filter(any -> !any.isDirectory()).toList()) {
                    String name = entry.getName();
                    byte[] bytes = zip.getInputStream(entry).readAllBytes();
                    if (name.startsWith("META-INF/services/")) {
                        files.merge(name, bytes, QuickStart::joinLines);
                    } else if (!name.startsWith("META-INF/")) {
                        files.putIfAbsent(name, bytes);
                    }
                }
            }
        }
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(merged)))) {
            zip.setMethod(ZipOutputStream.STORED);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                CRC32 sum = new CRC32();
                sum.update(file.getValue());
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setSize(file.getValue().length);
                entry.setCrc(sum.getValue());
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
    }

    private static byte[] joinLines(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + 1 + second.length)
                .put(first)
                .put((byte) '\n')
                .put(second)
                .array();
    }

    private void java(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", jar.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("log.txt").toFile()));
        builder.command().addAll(List.of(arguments));
        builder.environment().remove(PlugIns.VARIABLE);
        Process process = builder.start();
        if (!process.waitFor(MINUTES_FOR_A_STEP, TimeUnit.MINUTES) || !ENDED_WELL.contains(process.exitValue())) {
            process.destroyForcibly();
            throw new IOException("This failed: " + builder.command());
        }
    }
}
