#!/bin/sh
# Packs the products that Tycho has laid out, and one for this system with a Java of its own.
# Maven runs it in this folder: archives.sh VERSION JAVA_HOME
set -eu
version=$1
root=$(cd ../.. && pwd)
target=$(pwd)/target
. "$root/releng/scripts/common.sh"
jdk=$2

# lay_out OS/WS/ARCH: makes the folder that users get, and names it in $stage.
lay_out() {
    product=$target/products/org.pentad.product/$1
    stage=$target/stage/$1/pentad
    rm -rf "$stage"
    mkdir -p "$stage/examples"
    case $1 in
    macosx/*)
        cp -R "$product/Eclipse.app" "$stage/Pentad.app"
        mkdir -p "$stage/Pentad.app/Contents/MacOS"
        sed "s/@VERSION@/$version/" launchers/Info.plist >"$stage/Pentad.app/Contents/Info.plist"
        install -m 755 launchers/pentad "$stage/Pentad.app/Contents/MacOS/"
        ln -s Pentad.app/Contents/MacOS/pentad "$stage/pentad"
        ;;
    win32/*)
        cp -R "$product/." launchers/pentad.cmd "$stage/"
        ;;
    *)
        cp -R "$product/." "$stage/"
        install -m 755 launchers/pentad "$stage/"
        ;;
    esac
    cp -R THIRD-PARTY-NOTICES.md licenses "$stage/"
    cp -R "$root/docs" "$stage/"
    for example in "$root"/examples/*; do
        [ -f "$example/pom.xml" ] || cp -R "$example" "$stage/examples/"
    done
    chmod -R a+rX "$stage"
}

# The jars are compressed already, so more effort would gain nothing.
pack() {
    tar -cf "$target/pentad-$version-$1.tar" -C "$stage/.." pentad
    gzip -1 -f "$target/pentad-$version-$1.tar"
}

add_java() {
    runtime=$stage/runtime
    [ ! -d "$stage/Pentad.app" ] || runtime=$stage/Pentad.app/Contents/Eclipse/runtime
    "$jdk/bin/jlink" $runtime_options --output "$runtime"
    "$runtime/bin/java" -Xshare:dump >/dev/null
    chmod -R a+rX "$runtime"
}

for system in linux/gtk/x86_64 linux/gtk/aarch64 macosx/cocoa/aarch64 macosx/cocoa/x86_64; do
    name=$(echo $system | sed 's,/.*/,-,; s/macosx/macos/')
    lay_out $system
    pack "$name"
    if [ $system = "$(this_system)" ]; then
        add_java
        pack "$name-with-java"
    fi
done
lay_out win32/win32/x86_64
"$jdk/bin/jar" --create --no-manifest --file "$target/pentad-$version-windows-x86_64.zip" -C "$stage/.." pentad
rm -rf "$target/stage"
