package org.fissura.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.fissura.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files whose checksums are right, but whose content no run has. */
class DamagedRunsTest {
    private static final byte[] SOUND = RunFile.toBytes(SampleRun.of("w"));

    /** After the signature, the format, and the header with its length and checksum. */
    private static final int BODY_AT = 28 + ByteBuffer.wrap(SOUND).getInt(20);

    private static final int MEGABYTE = 1 << 20;

    @Test
    void areRefusedWithinHalfAGigabyte(@TempDir Path folder) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DamagedRunsTest.class.getName(),
                        folder.resolve("a." + RunFile.EXTENSION).toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, child.waitFor(), said);
    }

    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        mutations(file);
        // A description of a gigabyte, and a hundred million or four million empty listings.
        assertRefused(Files.write(file, withBody(bomb(1 << 30))), "would unpack");
        assertRefused(Files.write(file, withBody(bomb(0, 100_000_000))), "would unpack");
        assertRefused(Files.write(file, withBody(bomb(0, 4_000_000))), "too large");
        // A gigabyte of file, which takes no room on the disk.
        Files.write(
                file,
                ByteBuffer.allocate(BODY_AT + 4)
                        .put(SOUND, 0, BODY_AT)
                        .putInt(1 << 30)
                        .array());
        try (RandomAccessFile huge = new RandomAccessFile(file.toFile(), "rw")) {
            huge.setLength(BODY_AT + 8 + (1L << 30));
        }
        assertRefused(file, "too large");
    }

    private static void mutations(Path file) throws IOException {
        byte[] plain =
                new InflaterInputStream(new ByteArrayInputStream(SOUND, BODY_AT + 4, SOUND.length)).readAllBytes();
        assertEquals(SampleRun.of("w"), RunFile.read(Files.write(file, withBody(packed(plain)))));
        int[] counts = {0, 1, 2, -1, 255, 70_000, 1 << 28, Integer.MAX_VALUE, Integer.MIN_VALUE};
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            byte[] changed =
                    Arrays.copyOf(plain, trial % 10 == 0 ? 5 + random.nextInt(plain.length + 50) : plain.length);
            int at = random.nextInt(changed.length - 4);
            if (random.nextBoolean()) {
                ByteBuffer.wrap(changed).putInt(at, counts[random.nextInt(counts.length)]);
            } else {
                changed[at] = (byte) random.nextInt(256);
            }
            try {
                RunJson.of(RunFile.read(Files.write(file, withBody(packed(changed)))));
            } catch (InputException e) {
                assertTrue(e.getMessage().contains("damaged"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 1000, refused + " were refused");
    }

    private static void assertRefused(Path file, String cause) {
        String message =
                assertThrows(InputException.class, () -> RunFile.read(file)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static byte[] packed(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    /** These numbers and then a gigabyte of zeros. After a full flush, the same packed megabyte can follow itself. */
    private static byte[] bomb(int... start) {
        ByteBuffer first = ByteBuffer.allocate(MEGABYTE);
        Arrays.stream(start).forEach(first::putInt);
        Deflater deflater = new Deflater();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] block = new byte[MEGABYTE];
        deflater.setInput(first.array());
        bytes.write(block, 0, deflater.deflate(block, 0, block.length, Deflater.FULL_FLUSH));
        deflater.setInput(new byte[MEGABYTE]);
        int length = deflater.deflate(block, 0, block.length, Deflater.FULL_FLUSH);
        deflater.end();
        for (int i = 0; i < 1024; i++) {
            bytes.write(block, 0, length);
        }
        return bytes.toByteArray();
    }

    private static byte[] withBody(byte[] body) {
        CRC32 sum = new CRC32();
        sum.update(SOUND, 16, 4);
        sum.update(body);
        return ByteBuffer.allocate(BODY_AT + body.length + 8)
                .put(SOUND, 0, BODY_AT)
                .putInt(body.length)
                .put(body)
                .putInt((int) sum.getValue())
                .array();
    }
}
