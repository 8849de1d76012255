# shellcheck shell=bash
# What the scripts ask of the machine, in a checkout and in an unpacked archive alike.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

refuse() {
    echo "fissura: $1" >&2
    exit 2
}

has_library() {
    local known
    # Where the loader's cache cannot be read, assume the best.
    known=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
    [[ $known = *"$1"* ]]
}

quick_options=(
    # Java passes over an archive that does not suit it, but must not say so in the midst of the results.
    '-Xlog:cds*=off'
    # The archive is mapped as it is, and not moved to a random address.
    -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0
    # Both compilers wait longer before they take up a method, and so leave alone what only the start runs.
    -XX:Tier3InvocationThreshold=1000 -XX:Tier3CompileThreshold=6000
    -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=100000
)

# Whether org.fissura.cli.QuickStart has run in this place, with this build of Java, on the jars of $library.
is_prepared() {
    local mark=$quick_folder/made-for folder program release before now='' jar
    [ -f "$mark" ] || return
    { read -r folder && read -r program && read -r release && { read -r -d '' before || true; }; } <"$mark" || return
    [ ! -f "$release" ] || read -r -d '' now <"$release" || true
    [ "$folder" -ef "$quick_folder" ] && [ "$now" = "$before" ] && [ "$program" -ef "$(command -v "$java")" ] || return
    # The jar may be a link into a cache that has been emptied.
    [ ! -L "$quick_folder/fissura.jar" ] || [ -f "$quick_folder/fissura.jar" ] || return
    for jar in "$library"/*.jar; do [ ! "$jar" -nt "$mark" ] || return; done
}

# Fails if there is no quick start, as in a folder that cannot be written to. Fissura then only starts more slowly.
prepare_quick_start() {
    if ! is_prepared; then
        if [ -d "$quick_folder" ]; then [ -w "$quick_folder" ]; else [ -w "${quick_folder%/*}" ]; fi || return
        [ ! -t 2 ] || echo "fissura: preparing a quick start; this takes some seconds, once" >&2
        "$java" -XX:TieredStopAtLevel=1 -cp "$library/*" org.fissura.cli.QuickStart \
            "$library" "$root/examples" "$quick_folder" "$(command -v "$java")" </dev/null >/dev/null 2>&1
        is_prepared || return
    fi
    [ -f "$quick_folder/classes.jsa" ] && [ -r "$quick_folder/fissura.jar" ]
}
