package org.fissura.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.fissura.core.InputException;
import org.fissura.model.Sample;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.internal.PlugInPackage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every address in these files is that of a server in the test, which counts its callers. */
class NoNetworkTest {
    private static final String END = "</fissura:Model>";

    private final AtomicInteger calls = new AtomicInteger();
    private ServerSocket server;
    private String host;

    @TempDir
    Path folder;

    @BeforeEach
    void listen() throws IOException {
        server = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        host = "127.0.0.1:" + server.getLocalPort();
        new Thread(this::count).start();
    }

    private void count() {
        try {
            while (true) {
                Socket caller = server.accept();
                calls.incrementAndGet();
                caller.close();
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    /** Calls are taken in order, so after one of our own all earlier ones are counted. */
    @AfterEach
    void onlyOurOwnCallArrives() throws IOException {
        try (ServerSocket listening = server;
                Socket own = new Socket(listening.getInetAddress(), listening.getLocalPort())) {
            assertEquals(-1, own.getInputStream().read());
            assertEquals(1, calls.get());
        }
    }

    private String complaints(String text) {
        try {
            ModelFile file = Sample.parse(text.replace("HOST", host));
            DataFiles.setFolder(file.model(), folder);
            ModelFile.hash(file.model());
            return ModelCheck.of(file.model()).problems().toString();
        } catch (InputException refusal) {
            return refusal.getMessage();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <fissura:Model | <!DOCTYPE m SYSTEM "http://HOST/m.dtd"><fissura:Model | no DOCTYPE
            <fissura:Model | <!DOCTYPE m [<!ENTITY % p SYSTEM "http://HOST/p">%p;]><fissura:Model | no DOCTYPE
            <fissura:Model | <!DOCTYPE m [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><fissura:Model | no DOCTYPE
            <fissura:Model | <?xml-stylesheet href="http://HOST/s.xsl"?><fissura:Model | []
            formatVersion= | xsi:schemaLocation="urn:fissura:model http://HOST/m.xsd" formatVersion= | no such attribute
            <support | <xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="http://HOST/i"/><support | not an element
            <support | <analysis xmlns:p="http://HOST/p.ecore" xsi:type="p:Other" name="a"/><support | not installed
            <support | <material href="http://HOST/m.fissura#//@materials.0"/><support | no such attribute
            material="steel" | material="http://HOST/m.fissura#steel" | Unknown material
            <support | <dataFile name="d" path="http://HOST/d.csv"/><support | fetches nothing
            <support | <dataFile name="d" path="jar:HTTP://HOST/d.jar!/d.csv"/><support | fetches nothing
            <support | <dataFile name="d" path="file://HOST/d.csv"/><support | fetches nothing
            <support | <dataFile name="d" path="//HOST/share/d.csv"/><support | fetches nothing
            <support | <dataFile name="d" path="\\\\HOST\\share\\d.csv"/><support | fetches nothing
            """)
    void modelFetchesNothing(String old, String replacement, String cause) {
        String complaints = complaints(Sample.with(old, replacement));
        assertTrue(complaints.contains(cause), complaints);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <!DOCTYPE p SYSTEM "http://HOST/p.dtd"> | |
            | xmlns:o="http://HOST/o.ecore" | <eClassifiers xsi:type="o:Other" name="A"/>
            | xmlns:o="urn:o" xsi:schemaLocation="urn:o http://HOST/o.ecore" | <eClassifiers xsi:type="o:Other" name="A"/>
            | | <eClassifiers xsi:type="ecore:EClass" name="A" eSuperTypes="http://HOST/o.ecore#//B"/>
            """)
    void kindsOfAPlugInFetchNothing(String before, String attributes, String content) {
        String ecore = Objects.toString(before, "")
                + "<ecore:EPackage xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                + " xmlns:ecore='http://www.eclipse.org/emf/2002/Ecore' name='p' nsURI='urn:p' nsPrefix='p' "
                + Objects.toString(attributes, "") + ">" + Objects.toString(content, "") + "</ecore:EPackage>";
        byte[] bytes = ecore.replace("HOST", host).getBytes(StandardCharsets.UTF_8);
        assertThrows(IOException.class, () -> PlugInPackage.read(bytes));
    }

    private String withDataFile(String path) {
        return complaints(Sample.with(END, "<dataFile name='d' path='" + path + "'/>" + END));
    }

    @Test
    void deviceIsNoDataFile() {
        assumeTrue(Files.exists(Path.of("/dev/null")));
        assertTrue(withDataFile("/dev/null").contains("a pipe or a device"));
    }

    @Test
    void pathInAnotherCaseIsPointedOut() throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("data")).resolve("gauge.csv"));
        assumeTrue(!Files.exists(folder.resolve("DATA")));
        assertTrue(withDataFile("data/gauge.CSV").contains("Did you mean 'gauge.csv'?"));
        assertTrue(withDataFile("Data/gauge.csv").contains("Did you mean 'data'?"));
    }
}
