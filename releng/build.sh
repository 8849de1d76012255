# shellcheck shell=bash
# Shared by the launcher and the scripts beside this file, which set $root. A build is known by a checksum of its
# sources' content, so neither a fresh clone nor a touched file misleads it.

. "$root/releng/system.sh"

library=$root/bundles/org.fissura.cli/target/lib
quick_folder=$root/bundles/org.fissura.cli/target/quick

product_folder() {
    local products=$root/releng/product/target/products/org.fissura.product
    case $(uname) in
    Darwin) echo "$products"/macosx/cocoa/aarch64/*.app/Contents/Eclipse ;;
    Linux) echo "$products/linux/gtk/x86_64" ;;
    *) echo "$products/win32/win32/x86_64" ;;
    esac
}

# each_source headless|spark|workbench FIND_ACTION...: for the head of a pipe, since it ends its shell.
each_source() {
    local sources=(pom.xml bundles releng/plain-parent releng/codegen) skip='bundles/org.fissura.ui*'
    if [ "$1" = workbench ]; then
        sources+=(README.md docs examples features target-platform releng/manual releng/tycho-parent releng/product)
        skip=
    fi
    shift
    cd "$root" && exec find "${sources[@]}" \( -name target -o -path '*/src/test' -o -name '.*' -o -path "$skip" \) \
        -prune -o -type f "$@"
}

checksum() {
    each_source "$1" -exec cksum {} + | LC_ALL=C sort | cksum
}

# The mark of a build lies among its products, so that cleaning removes both.
mark_file() {
    if [ "$1" = workbench ]; then
        echo "$root/releng/product/target/built-from"
    elif [ "$1" = spark ]; then
        echo "$root/bundles/org.fissura.spark/target/built-from"
    else
        echo "$root/bundles/org.fissura.cli/target/built-from"
    fi
}

# No source is read while all have the sizes and status times that they had when their checksum last agreed. No program
# can set a status time. Only GNU's find prints it; with another, the sources are always read.
is_built() {
    local mark built seen agreed
    mark=$(mark_file "$1")
    [ -f "$mark" ] && read -r built <"$mark" || return
    seen="$built $(each_source "$1" -printf '%p %s %C@\n' 2>/dev/null | cksum)" || seen=
    [ -n "$seen" ] && [ -f "$mark.seen" ] && read -r agreed <"$mark.seen" && [ "$seen" = "$agreed" ] && return
    [ "$built" = "$(checksum "$1")" ] || return
    { echo "$seen" >"$mark.seen"; } 2>/dev/null || true
}

# build headless|spark|workbench MAVEN_ARGUMENT...: a clean build, marked with the sources as they were at its start.
build() {
    local kind=$1 headless workbench
    shift
    headless=$(checksum headless)
    if [ "$kind" = headless ]; then
        set -- -Dheadless "$@"
    elif [ "$kind" = spark ]; then
        set -- -Dheadless -Pspark "$@"
    else
        workbench=$(checksum workbench)
    fi
    "$root/releng/mvn" clean "$@" || return
    prepare_quick_start || true
    echo "$headless" >"$(mark_file headless)"
    case " $* " in *" -Pspark "* | *" -Dchecks "*) echo "$headless" >"$(mark_file spark)" ;; esac
    [ "$kind" != workbench ] || echo "$workbench" >"$(mark_file workbench)"
}

build_if_stale() {
    command -v "$java" >/dev/null || refuse "Java 17 or newer is needed. On Debian: apt-get install default-jdk maven"
    is_built "$1" && return
    mkdir -p "$root/.build"
    (
        # Several launches at once share one build.
        if command -v flock >/dev/null; then flock 9; fi
        is_built "$1" && exit
        echo "fissura: building; the first time takes a few minutes" >&2
        if ! build "$1" -Dmaven.test.skip package >"$root/.build/build.log" 2>&1 </dev/null; then
            tail -n 30 "$root/.build/build.log" >&2
            echo "fissura: the build failed; its log is .build/build.log" >&2
            exit 1
        fi
    ) 9>"$root/.build/lock"
}
