package org.fissura.report;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.SafeFiles;
import org.fissura.core.results.FieldLook;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Progression;
import org.fissura.core.results.Run;
import org.fissura.core.results.Series;

/**
 * A saved run: one file that gives back an equal {@link Run}, in this and every later release. docs/report.md describes
 * its bytes. Reading throws {@link InputException} for a file that is missing, damaged, foreign, too large or from a newer release.
 */
public final class RunFile {
    public static final String EXTENSION = "fissura-run";

    /** The newest format. The second added sketches, and the later ones surfaces, their looks, traces and progressions. */
    private static final int FORMAT = 6;

    /** As in PNG, these bytes do not survive being treated as text. */
    private static final byte[] SIGNATURE = "\u0089FISSURA RUN\r\n\u001a\n".getBytes(StandardCharsets.ISO_8859_1);

    /**
     * What a list of runs shows of one.
     *
     * @param version the release of Fissura that ran it
     * @param analyses their names
     * @param partial whether any was cancelled, and kept what it had
     * @param failed whether any gave no answer
     */
    public record Header(
            String version,
            Instant started,
            String title,
            String inputHash,
            List<String> analyses,
            boolean partial,
            boolean failed) {
        public Header {
            analyses = List.copyOf(analyses);
        }

        public static Header of(Run run) {
            return new Header(
                    run.version(),
                    run.started(),
                    run.title(),
                    run.inputHash(),
                    run.outcomes().stream().map(Outcome::analysis).toList(),
                    run.outcomes().stream()
                            .anyMatch(outcome -> outcome.results().partial()),
                    run.outcomes().stream()
                            .anyMatch(outcome -> outcome.failure().isPresent()));
        }
    }

    private interface Reading<T> {
        T from(Sections sections, Header header) throws IOException;
    }

    /** The checked parts of an open file. */
    private record Sections(DataInputStream in, int format, long size, Allowance allowance) {
        byte[] next() throws IOException {
            int length = in.readInt();
            if (length > size) {
                throw new EOFException();
            }
            byte[] content = RunDecoder.bytes(in, length, allowance);
            if (in.readInt() != checksum(format, content)) {
                throw new StreamCorruptedException("its checksum is wrong");
            }
            return content;
        }
    }

    private RunFile() {}

    /** Replaces the file in one step, so a failure leaves no half of one. Its folder must exist. */
    public static void write(Run run, Path file) throws IOException {
        SafeFiles.write(file, toBytes(run));
    }

    public static byte[] toBytes(Run run) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.write(SIGNATURE);
            int format = oldestFormat(run);
            out.writeInt(format);
            writeSection(out, format, RunEncoder.header(Header.of(run)));
            writeSection(out, format, RunEncoder.body(run, format));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** So that earlier releases can open whatever they could show. */
    private static int oldestFormat(Run run) {
        List<MeshResult> drawn = run.outcomes().stream()
                .flatMap(outcome -> outcome.results().meshResults().stream())
                .toList();
        if (drawn.stream().anyMatch(result -> !result.progression().equals(Progression.NONE))) {
            return RunCodes.FORMAT_OF_PROGRESSIONS;
        }
        if (drawn.stream()
                .flatMap(result -> result.fields().stream())
                .map(MeshResult.Field::look)
                .anyMatch(look -> look.closeUp() || !look.traces().isEmpty())) {
            return RunCodes.FORMAT_OF_TRACES;
        }
        if (drawn.stream()
                        .flatMap(result -> result.fields().stream())
                        .anyMatch(field -> field.form() == MeshResult.Form.SETUP
                                || !field.look().equals(FieldLook.PLAIN))
                || Stream.concat(drawn.stream().map(MeshResult::mesh), run.inputs().meshes().stream())
                        .anyMatch(mesh -> mesh.up() != Mesh.Freedom.Y)) {
            return RunCodes.FORMAT_OF_LOOKS;
        }
        if (run.inputs().meshes().stream().anyMatch(Mesh::isSurface)
                || run.outcomes().stream()
                        .flatMap(outcome -> outcome.results().meshResults().stream())
                        .anyMatch(result -> result.mesh().isSurface())) {
            return 3;
        }
        return run.outcomes().stream()
                        .flatMap(outcome -> outcome.results().charts().stream())
                        .flatMap(chart -> chart.series().stream())
                        .anyMatch(Series.Mark.class::isInstance)
                ? 2
                : 1;
    }

    private static void writeSection(DataOutputStream out, int format, byte[] content) throws IOException {
        out.writeInt(content.length);
        out.write(content);
        out.writeInt(checksum(format, content));
    }

    public static Run read(Path file) {
        return read(file, (sections, header) -> {
            byte[] body = sections.next();
            if (sections.in().read() >= 0) {
                throw new StreamCorruptedException("something follows its end");
            }
            return RunDecoder.body(header, body, sections.format(), sections.allowance());
        });
    }

    /** Reads only the first few hundred bytes, and so does not notice damage to the rest. */
    public static Header header(Path file) {
        return read(file, (sections, header) -> header);
    }

    private static <T> T read(Path file, Reading<T> reading) {
        Place place = Place.in(file.toString());
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            requireSignature(in.readNBytes(SIGNATURE.length), place);
            int format = in.readInt();
            long size = Files.size(file);
            Allowance allowance = new Allowance(place, size);
            Sections sections = new Sections(in, format, size, allowance);
            byte[] header = sections.next();
            if (format > FORMAT) {
                throw new InputException(
                        place,
                        "This run was saved by Fissura " + RunDecoder.version(header, allowance) + " in format "
                                + format
                                + ", and this release reads formats up to " + FORMAT
                                + ". Update Fissura, or run the model again.");
            }
            return reading.from(sections, RunDecoder.header(header, allowance));
        } catch (OutOfMemoryError e) {
            // The allowance does not know what else fills the heap.
            throw Allowance.tooLarge(place);
        } catch (EOFException e) {
            throw damaged(place, "it ends too soon");
        } catch (StreamCorruptedException e) {
            throw damaged(place, e.getMessage());
        } catch (ZipException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | DateTimeException
                | ArithmeticException e) {
            throw damaged(place, "its parts do not fit together");
        } catch (IOException e) {
            throw new InputException(place, "Cannot read the saved run: " + SafeFiles.explain(e) + ".");
        }
    }

    private static void requireSignature(byte[] start, Place place) throws EOFException {
        if (Arrays.equals(start, Arrays.copyOf(SIGNATURE, start.length))) {
            if (start.length < SIGNATURE.length) {
                throw new EOFException();
            }
        } else if (new String(start, StandardCharsets.ISO_8859_1).contains("FISSURA")) {
            throw damaged(place, "a program has changed it as if it were text");
        } else {
            throw new InputException(place, "This is not a run that Fissura saved. Choose a ." + EXTENSION + " file.");
        }
    }

    /** It covers the format, so that damage there is not taken for a newer release. */
    private static int checksum(int format, byte[] content) {
        CRC32 sum = new CRC32();
        sum.update(ByteBuffer.allocate(Integer.BYTES).putInt(format).array());
        sum.update(content);
        return (int) sum.getValue();
    }

    private static InputException damaged(Place place, String cause) {
        return new InputException(
                place, "This saved run is damaged: " + cause + ". Restore it from a copy, or run the model again.");
    }
}
