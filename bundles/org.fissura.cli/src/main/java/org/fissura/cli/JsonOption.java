package org.fissura.cli;

import picocli.CommandLine.Option;

/** Declares --json for the help. The terminal reads it first, so that even bad usage answers in JSON. */
final class JsonOption {
    @Option(names = "--json", arity = "0", description = "Write one JSON object to standard output, and nothing else.")
    boolean json;
}
