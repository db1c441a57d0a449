# ./build quick: builds the quick loop's tool when its sources change, and runs it.

libraries=$cache/libraries-$(cat "$root"/releng/org.pentad.codegen/pom.xml "$root"/releng/org.pentad.quick/pom.xml | cksum | tr ' ' -)
tool=$libraries/tool-$(cat "$root"/releng/org.pentad.codegen/src/main/java/org/pentad/codegen/*.java \
    "$root"/releng/org.pentad.quick/src/main/java/org/pentad/quick/*.java | cksum | tr ' ' -)

run_tool() {
    # The formatter is built on javac's internals.
    for package in api code comp file main parser tree util; do
        set -- "--add-exports=jdk.compiler/com.sun.tools.javac.$package=ALL-UNNAMED" "$@"
    done
    "${jdk}java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms256m -Xlog:disable -Dfile.encoding=UTF-8 \
        "-Dpentad.root=$root" "-Dpentad.cache=$cache" "-Dpentad.maven=$maven" \
        -cp "$tool/quick.jar:$libraries/jars/*" "$@"
}

fetch_libraries() {
    for module in codegen quick; do
        cp "$root/releng/org.pentad.$module/pom.xml" "$libraries/pom.xml"
        (cd "$libraries" && "$maven" -q -B "$dependency_plugin:copy-dependencies" -DoutputDirectory=signed)
    done
}

build_tool() {
    [ ! -f "$tool/ready" ] || return 0
    echo "Preparing the quick loop (once)..."
    mkdir -p "$tool/classes"
    [ -d "$libraries/jars" ] || fetch_libraries
    "${jdk}javac" -J-XX:TieredStopAtLevel=1 -proc:none -encoding UTF-8 -d "$tool/classes" -cp "$libraries/signed/*" \
        "$root"/releng/org.pentad.codegen/src/main/java/org/pentad/codegen/*.java \
        "$root"/releng/org.pentad.quick/src/main/java/org/pentad/quick/*.java
    "${jdk}jar" cf "$tool/quick.jar" -C "$tool/classes" .
    [ -d "$libraries/jars" ] || "${jdk}java" -cp "$tool/quick.jar" org.pentad.quick.Jars "$libraries/signed" "$libraries/jars"
    run_tool "-XX:ArchiveClassesAtExit=$tool/classes.jsa" org.pentad.quick.WarmUp
    touch "$tool/ready"
}

need_maven
[ -f "$tool/ready" ] || locked "$cache/quick.lock" build_tool >&2
if [ -z "${PENTAD_SHARED:-}" ] && [ -d "$root/../shared" ]; then
    export PENTAD_SHARED="$root/../shared"
fi

# The tool leaves what is to be run in a file, so that signals reach that program and not a go-between.
next=$(mktemp)
status=0
run_tool "-XX:SharedArchiveFile=$tool/classes.jsa" "-Dpentad.next=$next" org.pentad.quick.Quick "$@" || status=$?
command=$(cat "$next")
rm -f "$next"
[ $status = 0 ] || exit $status
eval "$command"
