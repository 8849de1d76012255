package org.fissura.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fissura.core.Cancellation;

/** The command line. */
public final class Main {
    private static final int SECONDS_TO_FINISH = 20;

    private Main() {}

    public static void main(String[] arguments) {
        HeadStart.begin();
        AtomicBoolean interrupted = new AtomicBoolean();
        CountDownLatch finished = new CountDownLatch(1);
        // Ctrl-C cancels the run, and the exit waits until what was sampled has been written.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            interrupted.set(true);
            await(finished);
        }));
        int status;
        try {
            status = execute(
                    List.of(arguments), writer(FileDescriptor.out), writer(FileDescriptor.err), interrupted::get);
        } finally {
            finished.countDown();
        }
        if (!interrupted.get()) {
            System.exit(status);
        }
    }

    /** System.out would hide a failed write. */
    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }

    private static void await(CountDownLatch finished) {
        try {
            finished.await(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs one command and returns its exit status. */
    static int execute(List<String> arguments, PrintWriter out, PrintWriter err, Cancellation cancellation) {
        Terminal terminal = new Terminal(out, err, arguments.contains("--json"), cancellation);
        try {
            Optional<RunCommand> plain = PlainRun.of(arguments, terminal);
            if (plain.isEmpty()) {
                return terminal.delivered(Commands.of(arguments, terminal)
                        .setOut(out)
                        .setErr(err)
                        .execute(arguments.toArray(new String[0])));
            }
            HeadStart.prepareRun();
            HeadStart.await();
            return terminal.delivered(plain.get().call());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return terminal.fail(e);
        } finally {
            out.flush();
            err.flush();
        }
    }
}
