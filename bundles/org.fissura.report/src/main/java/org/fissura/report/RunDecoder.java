package org.fissura.report;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.FieldLook;
import org.fissura.core.results.Inputs;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Progression;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Scalar;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Text;
import org.fissura.core.results.Values;

/** Reads what {@link RunEncoder} wrote. It relies on Java working out arguments from left to right. */
final class RunDecoder {
    private interface Reading<T> {
        T read() throws IOException;
    }

    /** About what an object and the reference to it take in memory. */
    private static final int OBJECT_BYTES = 32;

    private final DataInputStream in;
    private final Allowance allowance;
    private final List<Values> knownValues = new ArrayList<>();
    private final List<Mesh> knownMeshes = new ArrayList<>();

    private final int format;

    private RunDecoder(InputStream in, int format, Allowance allowance) {
        this.allowance = allowance;
        this.format = format;
        this.in = new DataInputStream(in);
    }

    /** The header of every format starts with the release. */
    static String version(byte[] header, Allowance allowance) throws IOException {
        return new RunDecoder(new ByteArrayInputStream(header), 1, allowance).string();
    }

    static RunFile.Header header(byte[] header, Allowance allowance) throws IOException {
        RunDecoder decoder = new RunDecoder(new ByteArrayInputStream(header), 1, allowance);
        return new RunFile.Header(
                decoder.string(),
                Instant.ofEpochSecond(decoder.in.readLong(), decoder.in.readInt()),
                decoder.string(),
                decoder.string(),
                decoder.strings(),
                decoder.in.readBoolean(),
                decoder.in.readBoolean());
    }

    static Run body(RunFile.Header header, byte[] body, int format, Allowance allowance) throws IOException {
        try (InputStream in = new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(body)))) {
            RunDecoder decoder = new RunDecoder(in, format, allowance);
            Run run = new Run(
                    header.version(),
                    header.started(),
                    header.title(),
                    decoder.string(),
                    header.inputHash(),
                    new Inputs(decoder.list(decoder::listing), decoder.list(decoder::mesh)),
                    decoder.list(decoder::outcome));
            if (in.read() >= 0) {
                throw new StreamCorruptedException("something follows its last analysis");
            }
            return run;
        }
    }

    private Inputs.Listing listing() throws IOException {
        return new Inputs.Listing(string(), strings(), list(() -> list(this::entry)));
    }

    private Inputs.Entry entry() throws IOException {
        String text = string();
        String unit = string();
        return new Inputs.Entry(text, in.readDouble(), unit);
    }

    private Outcome outcome() throws IOException {
        String analysis = string();
        Optional<String> failure = strings().stream().findFirst();
        double seconds = in.readDouble();
        Results.Builder results = Results.builder().evaluations(in.readLong()).partial(in.readBoolean());
        strings().forEach(results::warning);
        list(this::method).forEach(results::method);
        list(this::scalar)
                .forEach(scalar -> results.scalar(scalar.name(), scalar.label(), scalar.value(), scalar.unit()));
        list(() -> new Text(string(), string(), string()))
                .forEach(text -> results.text(text.name(), text.label(), text.value()));
        list(() -> new Table(string(), string(), in.readBoolean(), list(this::column)))
                .forEach(results::table);
        list(this::chart).forEach(results::chart);
        list(this::meshResult).forEach(results::meshResult);
        return new Outcome(analysis, results.build(), failure, seconds);
    }

    private MeshResult meshResult() throws IOException {
        String name = string();
        String title = string();
        String note = string();
        Mesh mesh = mesh();
        MeshResult.Steps steps = steps();
        List<MeshResult.Field> fields = list(this::field);
        // Each field is checked against every cell of a mesh that may have been paid for long ago.
        allowance.spend((long) fields.size() * mesh.cells().size());
        return new MeshResult(name, title, note, mesh, steps, fields, progression());
    }

    private MethodNote method() throws IOException {
        String title = string();
        String summary = string();
        String source = string();
        return new MethodNote(title, summary, strings(), source);
    }

    private Scalar scalar() throws IOException {
        String name = string();
        String label = string();
        String unit = string();
        return new Scalar(name, label, in.readDouble(), unit);
    }

    private Column column() throws IOException {
        String name = string();
        String label = string();
        return switch (in.readUnsignedByte()) {
            case RunCodes.NUMERIC -> new Column.Numeric(name, label, string(), values());
            case RunCodes.WORDS -> new Column.Words(name, label, strings());
            default -> throw new StreamCorruptedException("it holds an unknown kind of column");
        };
    }

    private Chart chart() throws IOException {
        return new Chart(string(), string(), axis(), axis(), list(this::series));
    }

    private Progression progression() throws IOException {
        return format < RunCodes.FORMAT_OF_PROGRESSIONS
                ? Progression.NONE
                : new Progression(list(this::chart).stream().findFirst(), list(this::state));
    }

    private Progression.State state() throws IOException {
        return new Progression.State(
                in.readDouble(),
                in.readDouble(),
                list(() -> new Progression.Crack(string(), vectors(), vectors(), vectors(), in.readInt())),
                list(this::chart));
    }

    private Progression.Vectors vectors() throws IOException {
        return new Progression.Vectors(values(), values());
    }

    private Chart.Axis axis() throws IOException {
        return new Chart.Axis(string(), string(), in.readBoolean());
    }

    private Series series() throws IOException {
        String label = string();
        return switch (in.readUnsignedByte()) {
            case RunCodes.LINE -> new Series.Line(label, values(), values());
            case RunCodes.BAND -> new Series.Band(label, values(), values(), values());
            case RunCodes.RANKING -> new Series.Ranking(label, strings(), values());
            case RunCodes.BARS -> new Series.Bars(label, values(), values());
            case RunCodes.POINTS -> new Series.Points(label, values(), values(), false);
            case RunCodes.OPEN_POINTS -> new Series.Points(label, values(), values(), true);
            case RunCodes.CELLS -> {
                Values amounts = values();
                yield new Series.Cells(label, values(), values(), amounts);
            }
            case RunCodes.MARK -> {
                double amount = in.readDouble();
                String unit = string();
                yield new Series.Mark(label, choice(RunCodes.ROLES), values(), values(), amount, unit);
            }
            default -> throw new StreamCorruptedException("it holds an unknown kind of series");
        };
    }

    private MeshResult.Steps steps() throws IOException {
        return new MeshResult.Steps(string(), string(), values(), strings(), in.readInt());
    }

    private MeshResult.Field field() throws IOException {
        return new MeshResult.Field(
                string(),
                string(),
                string(),
                string(),
                choice(RunCodes.FORMS),
                choice(RunCodes.LOCATIONS),
                list(this::freedom),
                in.readInt(),
                list(this::values),
                format < RunCodes.FORMAT_OF_LOOKS ? FieldLook.PLAIN : look());
    }

    private FieldLook look() throws IOException {
        boolean traced = format >= RunCodes.FORMAT_OF_TRACES;
        return new FieldLook(
                in.readInt(),
                in.readBoolean(),
                list(() -> new FieldLook.Mark(in.readInt(), string())),
                traced
                        ? list(() -> new FieldLook.Trace(string(), values(), values(), in.readInt(), in.readBoolean()))
                        : List.of(),
                traced && in.readBoolean());
    }

    private Mesh mesh() throws IOException {
        return shared(
                knownMeshes,
                () -> new Mesh(
                        list(() -> new Mesh.Node(string(), in.readDouble(), in.readDouble(), in.readDouble())),
                        list(() ->
                                new Mesh.Cell(string(), choice(RunCodes.KINDS), list(in::readInt), list(in::readInt))),
                        list(() -> new Mesh.Support(in.readInt(), list(this::freedom))),
                        list(() -> new Mesh.LoadCase(string(), string(), list(this::load))),
                        format < RunCodes.FORMAT_OF_LOOKS ? Mesh.Freedom.Y : freedom()));
    }

    private Mesh.Load load() throws IOException {
        return new Mesh.Load(in.readInt(), freedom(), in.readDouble());
    }

    private Mesh.Freedom freedom() throws IOException {
        return choice(RunCodes.FREEDOMS);
    }

    private <T> T choice(List<T> codes) throws IOException {
        return codes.get(in.readUnsignedByte());
    }

    private Values values() throws IOException {
        return shared(knownValues, () -> {
            DoubleBuffer numbers = ByteBuffer.wrap(bytes(in, Math.multiplyExact(Double.BYTES, in.readInt()), allowance))
                    .asDoubleBuffer();
            return Values.of(numbers.limit(), numbers::get);
        });
    }

    private <T> T shared(List<T> known, Reading<T> reading) throws IOException {
        int number = in.readInt();
        if (number == known.size()) {
            known.add(reading.read());
        }
        return known.get(number);
    }

    private List<String> strings() throws IOException {
        return list(this::string);
    }

    private String string() throws IOException {
        return new String(bytes(in, in.readInt(), allowance), StandardCharsets.UTF_8);
    }

    static byte[] bytes(DataInputStream in, int count, Allowance allowance) throws IOException {
        allowance.spend(OBJECT_BYTES + (long) counted(count));
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return bytes;
    }

    private static int counted(int count) throws StreamCorruptedException {
        if (count < 0) {
            throw new StreamCorruptedException("it holds a negative count");
        }
        return count;
    }

    private <T> List<T> list(Reading<T> reading) throws IOException {
        int count = counted(in.readInt());
        allowance.spend(OBJECT_BYTES * (count + 1L));
        List<T> items = new ArrayList<>();
        for (int left = count; left > 0; left--) {
            items.add(reading.read());
        }
        return items;
    }
}
