# ./build windows: gives the Windows archive a Java and real launchers, and makes an installer of it.

target=$root/releng/org.pentad.product/target
sources=$root/releng/windows
work=$target/windows
stage=$work/pentad
mingw=x86_64-w64-mingw32

plain_archive() {
    for archive in "$target"/pentad-*-windows-x86_64.zip; do
        echo "$archive"
    done
}

archive_is_current() {
    [ -f "$(plain_archive)" ] && [ -z "$(find_sources "docs examples" -newer "$(plain_archive)" -print)" ]
}

fetch_jdk() {
    [ ! -d "$1" ] || return 0
    conda=$(command -v micromamba || command -v mamba || command -v conda) ||
        fail "This needs a JDK 17 for Windows on x64. Unpack one, and name its folder in PENTAD_WINDOWS_JDK.
Or install micromamba, with which this script fetches one from conda-forge."
    echo "Fetching a JDK for Windows..."
    rm -rf "$1.unfinished"
    CONDA_SUBDIR=win-64 "$conda" create -q -y -p "$1.unfinished" --override-channels -c conda-forge \
        "openjdk>=17.0.18,<18" </dev/null
    mv "$1.unfinished/Library/lib/jvm" "$1"
    rm -rf "$1.unfinished"
}

find_windows_jdk() {
    windows_jdk=${PENTAD_WINDOWS_JDK:-$cache/windows-jdk-17}
    [ -n "${PENTAD_WINDOWS_JDK:-}" ] || locked "$cache/windows-jdk.lock" fetch_jdk "$windows_jdk"
    [ -f "$windows_jdk/jmods/java.base.jmod" ] && [ -f "$windows_jdk/include/win32/jni_md.h" ] ||
        fail "$windows_jdk is no JDK for Windows: it lacks jmods or include/win32. Name the folder that holds these."
    windows_jdk=$(cd "$windows_jdk" && pwd)
}

link_runtime() {
    "${jdk}jlink" --module-path "$windows_jdk/jmods" $runtime_options --output "$stage/runtime" ||
        fail "jlink needs a JDK for Windows of its own major version, $("${jdk}jlink" --version | cut -d. -f1)."
    # Windows 10 has these itself, and ignores copies.
    rm -f "$stage"/runtime/bin/api-ms-win-*.dll "$stage/runtime/bin/ucrtbase.dll"
    # As CppRuntime, in cpsat.
    cpp=$($mingw-strings -el "$stage/runtime/bin/msvcp140.dll" | sed -n '/^FileVersion$/{n;s/^14\.\([0-9]*\).*/\1/p;}')
    [ "${cpp:-0}" -ge 40 ] ||
        fail "$windows_jdk brings msvcp140.dll 14.${cpp:-0}, and CP-SAT needs 14.40 or newer. Name a newer JDK 17."
}

draw_icon() {
    for size in 16 20 24 32 40 48 64 256; do
        rsvg-convert -w $size -h $size -o "$work/icon-$size.png" "$root/bundles/org.pentad.app/icons/logo128.svg"
    done
    icotool --create -o "$work/pentad.ico" "$work"/icon-??.png --raw="$work/icon-256.png"
}

# compile_launcher NAME SOURCE SUBSYSTEM
compile_launcher() (
    cd "$sources/launcher"
    # Java's threads get the stack that the program asks for, which in java.exe is 1 MB.
    $mingw-gcc -std=c11 -Os -s -Wall -Werror -municode "-m$3" -Wl,--stack,1048576,--no-insert-timestamp \
        -I "$windows_jdk/include" -I "$windows_jdk/include/win32" -o "$stage/$1.exe" \
        "$2" jvm.c class_archive.c system.c "$work/resources.o" -lshell32
)

make_launchers() {
    draw_icon
    $mingw-windres --codepage=65001 -I "$work" -I "$sources/launcher" "-DVERSION=\\\"$version\\\"" \
        "-DNUMBERS=$(echo "$version" | tr . ,),0" "$sources/launcher/launcher.rc" "$work/resources.o"
    compile_launcher pentad command.c console
    compile_launcher pentad-workbench workbench.c windows
}

# What the uninstaller removes one by one, since users may keep files of their own beside it.
list_shipped() (
    cd "$stage"
    find . -depth -mindepth 1 | grep -vE '^\./(configuration|features|p2|plugins|runtime)(/|$)' | while read -r path; do
        name=$(echo "${path#./}" | tr / '\\')
        if [ -d "$path" ]; then
            printf 'RMDir "$INSTDIR\\%s"\n' "$name"
        elif [ "${path#./examples/}" != "$path" ]; then
            printf '!insertmacro RemoveExample "%s"\n' "$name"
        else
            printf 'Delete "$INSTDIR\\%s"\n' "$name"
        fi
    done
)

make_windows() {
    version=$(basename "$(plain_archive)" | cut -d- -f2)
    name=$target/pentad-$version-windows-x86_64
    rm -rf "$work" "$name-with-java.zip" "$name-setup.exe"
    mkdir -p "$work"
    (cd "$work" && "${jdk}jar" --extract --file "$(plain_archive)")
    link_runtime
    make_launchers
    # The uninstaller tells an edited example by its time.
    find "$stage/examples" -type f -exec touch -r "$stage/pentad.cmd" {} +
    list_shipped >"$work/shipped.nsh"
    "${jdk}jar" --create --no-manifest --file "$work/archive.zip" -C "$work" pentad &
    packing=$!
    makensis -V2 -WX -INPUTCHARSET UTF8 "-DVERSION=$version" "-DSTAGE=$stage" "-DWORK=$work" \
        "-DOUTPUT=$work/installer.exe" "$sources/installer.nsi" || { wait; exit 1; }
    wait $packing
    mv "$work/archive.zip" "$name-with-java.zip"
    mv "$work/installer.exe" "$name-setup.exe"
    rm -rf "$work"
    printf 'Made %s\n' "$name-with-java.zip" "$name-setup.exe"
}

# windows [test [MAVEN-ARGS]]
windows() {
    [ "${1:-test}" = test ] || fail "Usage: ./build windows [test [MAVEN-ARGS]]"
    need_windows_packages "${1:-}"
    find_windows_jdk
    cd "$root"
    archive_is_current || "$maven" -B -DskipTests clean package
    make_windows
    if [ $# -gt 0 ]; then
        shift
        with_display "$maven" -f releng/org.pentad.acceptance -Dtests.tags=windows test "$@"
    fi
}
