package org.fissura.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fissura.core.Problem;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.io.ModelFile;

/** A small sound model, as text for tests to spoil. */
public final class Sample {
    public static final String TEXT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <fissura:Model xmlns:fissura="urn:fissura:model" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" formatVersion="1"
                name="Pórtico">
              <parameter name="L" value="2 m"/>
              <parameter name="force">
                <distribution xsi:type="Normal" mean="10 kN" cov="0.1"/>
              </parameter>
              <material name="steel" youngsModulus="200 GPa"/>
              <section xsi:type="Rectangle" name="square" width="0.2 m" depth="0.2 m"/>
              <node name="root" x="0 m" y="0 m"/>
              <node name="tip" x="L" y="0 m"/>
              <member name="beam" from="root" to="tip" section="square" material="steel"/>
              <support node="root" kind="fixed"/>
              <analysis xsi:type="Reliability" name="study" limitState="20 kN - force" seed="7"/>
            </fissura:Model>
            """;

    private Sample() {}

    /** Replaces text that must be there. */
    public static String with(String old, String replacement) {
        assertTrue(TEXT.contains(old), old);
        return TEXT.replace(old, replacement);
    }

    public static ModelFile parse(String text) {
        return ModelFile.parse(text.getBytes(StandardCharsets.UTF_8), "sample.fissura");
    }

    public static List<Problem> problems(String text) {
        return ModelCheck.of(parse(text).model()).problems();
    }
}
