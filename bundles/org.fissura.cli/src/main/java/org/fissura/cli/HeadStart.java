package org.fissura.cli;

import java.io.IOException;
import java.io.StringReader;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.fissura.analysis.Solver;
import org.fissura.core.Numbers;
import org.fissura.core.expressions.Expression;
import org.fissura.core.expressions.Formula;
import org.fissura.core.expressions.Symbols;
import org.fissura.model.ModelFactory;
import org.fissura.model.meta.Kinds;
import org.fissura.report.RunJson;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Builds the metamodel on a second core while the arguments are read, since that is a third of a short run. EMF's
 * packages initialise each other in circles, so two threads could deadlock in them: touch no EMF before {@link #await}.
 */
final class HeadStart extends Thread {
    private static final HeadStart THREAD = new HeadStart();

    private HeadStart() {
        super("Fissura metamodel");
        setDaemon(true);
    }

    /** At most once in a process. */
    static void begin() {
        THREAD.start();
    }

    @Override
    public void run() {
        Kinds.isBuiltIn(ModelFactory.eINSTANCE.createModel().eClass());
    }

    /** Spends the wait on libraries that the run of a model file will need, and that are slow at their first use. */
    static void prepareRun() {
        try {
            if (THREAD.getState() != State.NEW) {
                // Loads the solvers' classes, but makes no solver, which would touch EMF.
                ServiceLoader.load(Solver.class).stream().forEach(ServiceLoader.Provider::type);
                SAXParserFactory.newDefaultNSInstance()
                        .newSAXParser()
                        .parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
                MessageDigest.getInstance("SHA-256").update((byte) 0);
                Formula formula = Expression.parse("exp(-2 * 3) / 1.5 mm").compile(Symbols.NONE);
                Numbers.format(formula.value(new double[0]), 6);
                RunJson.of(List.of());
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            // The run meets this again, and explains it.
        } catch (IOException | SAXException | ParserConfigurationException | GeneralSecurityException e) {
            throw new IllegalStateException("Every Java reads XML, and has SHA-256.", e);
        }
    }

    /** Returns at once if it never began. */
    static void await() {
        try {
            THREAD.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
