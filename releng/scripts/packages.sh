# The system packages that the tests need on Linux.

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

need_test_packages() {
    [ "$(uname)" = Linux ] || return 0
    missing=
    need xvfb command -v Xvfb
    need xdotool command -v xdotool
    need libgtk-3-0 has_library libgtk-3.so.0
    need fontconfig command -v fc-list
    need fonts-dejavu-core has_font "DejaVu Sans"
    need fonts-wqy-microhei has_font :lang=zh-cn
    [ -n "$missing" ] || return 0

    command -v apt-get >/dev/null || fail "The UI tests need these, as Debian names them:$missing. Install them, and try again."
    if [ "$(id -u)" = 0 ]; then
        as_root=
    elif sudo -n true 2>/dev/null; then
        as_root="sudo -n"
    else
        fail "The UI tests need some packages. Run: sudo apt-get update && sudo apt-get install -y$missing"
    fi
    echo "Installing$missing"
    $as_root apt-get -q update
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get -q install -y --no-install-recommends $missing
}
