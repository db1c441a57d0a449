# The system packages that the tests and the Windows build need.

# need PACKAGE COMMAND...: the package is missing if the command fails.
need() {
    package=$1
    shift
    "$@" >/dev/null 2>&1 || missing="$missing $package"
}

has_library() {
    PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -q "$1"
}

has_font() {
    fc-list "$1" | grep -q .
}

# Debian packs the preloader apart. Without it a program's heap now and then lies where Wine needs room, and it exits with 1.
has_wine() {
    wine --version && { [ ! -e /usr/lib/wine/wine64 ] || [ -e /usr/lib/wine/wine64-preloader ]; }
}

need_display() {
    need xvfb command -v Xvfb
    need xdotool command -v xdotool
    need libgtk-3-0 has_library libgtk-3.so.0
    need fontconfig command -v fc-list
    need fonts-dejavu-core has_font "DejaVu Sans"
    need fonts-wqy-microhei has_font :lang=zh-cn
}

need_test_packages() {
    [ "$(uname)" = Linux ] || return 0
    missing=
    need_display
    install_missing "Running the UI tests"
}

# need_windows_packages [test]
need_windows_packages() {
    missing=
    need gcc-mingw-w64-x86-64-win32 command -v x86_64-w64-mingw32-gcc
    need nsis command -v makensis
    need librsvg2-bin command -v rsvg-convert
    need icoutils command -v icotool
    if [ "$1" = test ]; then
        need_display
        need "wine wine64 wine64-preloader" has_wine
    fi
    install_missing "Building for Windows"
}

# install_missing PURPOSE
install_missing() {
    [ -n "$missing" ] || return 0
    command -v apt-get >/dev/null || fail "$1 needs these, as Debian names them:$missing. Install them, and try again."
    if [ "$(id -u)" = 0 ]; then
        as_root=
    elif sudo -n true 2>/dev/null; then
        as_root="sudo -n"
    else
        fail "$1 needs some packages. Run: sudo apt-get update && sudo apt-get install -y$missing"
    fi
    echo "Installing$missing"
    $as_root apt-get -q update
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get -q install -y --no-install-recommends $missing
}
