# Shared by ./build and ./pentad, which set $root.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/pentad-build
jdk=${JAVA_HOME:+$JAVA_HOME/bin/}
maven_version=3.9.16
maven=$cache/apache-maven-$maven_version/bin/mvn
dependency_plugin=org.apache.maven.plugins:maven-dependency-plugin:3.8.1

# What Pentad, Equinox and likely plug-ins use of the JDK. The locale and charset data are for Chinese.
runtime_modules=java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.management,jdk.net,jdk.unsupported,jdk.xml.dom,jdk.zipfs
runtime_options="--add-modules $runtime_modules --include-locales=en,zh --no-header-files --no-man-pages"

fail() {
    echo "$*" >&2
    exit 2
}

# locked LOCK COMMAND...: runs the command while no other process holds the lock.
locked() (
    lock=$1
    shift
    mkdir -p "$(dirname "$lock")"
    exec 9>"$lock"
    if command -v flock >/dev/null; then
        flock 9
    else
        perl -e 'open(my $lock, ">&=", 9) or die $!; flock($lock, 2) or die $!'
    fi
    "$@" 9>&-
)

# Tycho needs Maven 3.9. The installed Maven fetches it, so the user's mirror settings apply.
need_maven() {
    # Without a locale, Java could open nothing under a folder whose name is not ASCII.
    [ "$(locale charmap 2>/dev/null)" != ANSI_X3.4-1968 ] || export LC_ALL=C.UTF-8
    [ -x "$maven" ] || locked "$cache/maven.lock" fetch_maven >&2
}

fetch_maven() {
    [ ! -x "$maven" ] || return 0
    command -v mvn >/dev/null || fail "Building needs Maven, in any version. On Debian or Ubuntu: sudo apt-get install maven"
    echo "Fetching Maven $maven_version..."
    download=$(mktemp -d "$cache/download.XXXXXX")
    cd "$download"
    mvn -q -B "$dependency_plugin:copy" -DoutputDirectory=. \
        "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin"
    tar xzf "apache-maven-$maven_version-bin.tar.gz"
    mv "apache-maven-$maven_version" "$cache/"
    cd "$cache"
    rm -rf "$download"
}

# with_display COMMAND...: runs the command on a virtual display of its own, on Linux.
with_display() {
    if [ "$(uname)" != Linux ] || [ -n "${PENTAD_DISPLAY:-}" ]; then
        DISPLAY=${PENTAD_DISPLAY:-} "$@"
        return
    fi
    command -v Xvfb >/dev/null || fail "UI tests need Xvfb. './build verify' installs it, or names the command."
    number=$(mktemp)
    Xvfb -displayfd 8 -screen 0 1600x1000x24 -nolisten tcp -noreset 8>"$number" 2>/dev/null &
    server=$!
    client=
    trap 'kill $server $client 2>/dev/null || :; rm -f "$number"' EXIT
    trap 'exit 130' INT TERM
    until [ -s "$number" ]; do
        kill -0 $server 2>/dev/null || fail "Xvfb did not start."
        sleep 0.1
    done
    DISPLAY=:$(cat "$number") GDK_BACKEND=x11 NO_AT_BRIDGE=1 GSETTINGS_BACKEND=memory "$@" &
    client=$!
    wait $client
}

# This machine, as Tycho names the folder of a product.
this_system() {
    arch=$(uname -m | sed 's/arm64/aarch64/')
    case $(uname) in
    Linux) echo "linux/gtk/$arch" ;;
    Darwin) echo "macosx/cocoa/$arch" ;;
    *) echo "win32/win32/$arch" ;;
    esac
}
