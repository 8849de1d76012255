# shellcheck shell=bash
# Stands in for releng/build.sh in an unpacked archive, where everything is built already. The launcher sets $root.

. "$root/lib/system.sh"

library=$root/lib
quick_folder=$root/lib/quick

product_folder() {
    echo "$root/workbench"
}

build_if_stale() {
    # Only a Java that is new enough can have prepared the quick start.
    is_prepared && return
    [[ $("$java" -version 2>&1) =~ version\ \"([0-9]+) ]] && [ "${BASH_REMATCH[1]}" -ge 17 ] ||
        refuse "Java 17 or newer is needed, on the PATH or in JAVA_HOME. On Debian: apt-get install default-jre"
}
