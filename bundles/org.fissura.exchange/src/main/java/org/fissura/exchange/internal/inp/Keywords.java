package org.fissura.exchange.internal.inp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fissura.core.InputException;

/** The keywords and parameters that are understood. Everything else might change the answer, and is refused. */
final class Keywords {
    /** Output requests, and data that only a refused keyword or parameter could bring into play. */
    private static final Set<String> IGNORED = Set.of("""
            NODEPRINT ELPRINT NODEFILE ELFILE NODEOUTPUT ELEMENTOUTPUT OUTPUT ENERGYOUTPUT ENERGYPRINT ENERGYFILE
            SECTIONPRINT FACEPRINT CONTACTPRINT CONTACTFILE CONTACTOUTPUT MODALOUTPUT MODALPRINT MODALFILE PRINT
            PREPRINT MONITOR FILEFORMAT TIMEPOINTS CONTROLS AMPLITUDE ORIENTATION PHYSICALCONSTANTS
            CONDUCTIVITY SPECIFICHEAT EXPANSION DAMPING""".split("\\s+"));

    /** A keyword, and its parameters. After = come the only values allowed. */
    private static final Map<String, Map<String, List<String>>> READ = table("""
            HEADING
            INCLUDE INPUT
            RESTART WRITE FREQUENCY OVERLAY NUMBERINTERVAL TIMEMARKS
            SYSTEM
            PART NAME
            ENDPART
            ASSEMBLY NAME
            ENDASSEMBLY
            INSTANCE NAME PART
            ENDINSTANCE
            NODE NSET INPUT SYSTEM=R
            ELEMENT TYPE ELSET INPUT
            NSET NSET ELSET GENERATE INSTANCE INTERNAL UNSORTED
            ELSET ELSET GENERATE INSTANCE INTERNAL UNSORTED
            SURFACE NAME INTERNAL TYPE=ELEMENT|NODE
            MATERIAL NAME
            ELASTIC TYPE=ISO|ISOTROPIC
            DENSITY
            SOLIDSECTION ELSET MATERIAL ORIENTATION OFFSET
            BEAMSECTION ELSET MATERIAL SECTION OFFSET1 OFFSET2 TEMPERATURE POISSON
            BEAMGENERALSECTION ELSET MATERIAL SECTION OFFSET1 OFFSET2 DENSITY POISSON
            MASS ELSET TYPE=ISOTROPIC
            EQUATION INPUT
            STEP NAME INC INCF NLGEOM=NO PERTURBATION AMPLITUDE=RAMP|STEP UNSYMM SOLVER EXTRAPOLATION
            STATIC SOLVER=SPOOLES|PARDISO|PASTIX|SGI|TAUCS|ITERATIVESCALING|ITERATIVECHOLESKY DIRECT TIMERESET TOTALTIMEATSTART
            FREQUENCY SOLVER=ARPACK|SPOOLES|PARDISO|PASTIX|SGI|TAUCS STORAGE EIGENSOLVER NORMALIZATION ACOUSTICCOUPLING SIM
            BOUNDARY OP=NEW|MOD TYPE=DISPLACEMENT
            CLOAD OP=NEW|MOD
            DLOAD OP=NEW|MOD
            DSLOAD OP=NEW|MOD
            ENDSTEP""");

    private Keywords() {}

    static boolean isIgnored(Card card) {
        return IGNORED.contains(card.keyword()) || card.keyword().equals("RESTART");
    }

    static void check(Card card) {
        if (IGNORED.contains(card.keyword())) {
            return;
        }
        Map<String, List<String>> allowed = READ.get(card.keyword());
        if (allowed == null && card.keyword().matches(".*[=;].*")) {
            throw card.error("Commas must separate a keyword and its parameters, but this line has " + card.title()
                    + ". Put them in.");
        }
        if (allowed == null) {
            throw refusal(card, "The keyword " + card.title());
        }
        for (String parameter : card.parameters()) {
            List<String> values = allowed.get(parameter);
            String value = card.value(parameter);
            if (values == null || !(values.isEmpty() || values.contains(value))) {
                throw refusal(card, parameter + (value.isEmpty() ? "" : "=" + value) + " on " + card.title());
            }
        }
    }

    static InputException refusal(Card card, String what) {
        return refusal(card.head(), what);
    }

    static InputException refusal(Line line, String what) {
        return line.error(what + " is not supported, and may change the answer. Remove it if it does not matter, or"
                + " solve the deck in its own program.");
    }

    private static Map<String, Map<String, List<String>>> table(String text) {
        Map<String, Map<String, List<String>>> table = new HashMap<>();
        for (String row : text.lines().toList()) {
            List<String> words = List.of(row.split(" "));
            Map<String, List<String>> parameters = new HashMap<>();
            for (String word : words.subList(1, words.size())) {
                List<String> parts = List.of(word.split("[=|]"));
                parameters.put(parts.get(0), parts.subList(1, parts.size()));
            }
            table.put(words.get(0), parameters);
        }
        return table;
    }
}
