# Keeps a product for this system in target/products, in a folder named by the sources that it was built from.

products=$root/target/products
build_lock=$root/.build.lock

# find_sources FURTHER-FOLDERS FIND-ARGS...: goes through the files that the product is built from.
find_sources() (
    cd "$root"
    further=$1
    shift
    find pom.xml .mvn bundles features releng/rules releng/org.pentad.target releng/org.pentad.codegen \
        releng/org.pentad.product $further \
        \( -name target -o -name src-gen -o -name bin -o -name '.[!m]*' -o -name pom.tycho \
        -o -name 'org.pentad.scheduler.cpsat*' \) -prune \
        -o -type f "$@"
)

source_fingerprint() {
    find_sources "" -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -
}

# Differs after each build of the product.
product_stamp() {
    find "$root/releng/org.pentad.product/target/products" -name config.ini -exec cat {} + 2>/dev/null | cksum
}

# keep_product FINGERPRINT: copies the product that Tycho has just built. Older ones may be running, and go a day later.
keep_product() {
    built=$root/releng/org.pentad.product/target/products/org.pentad.product/$(this_system)
    [ ! -d "$built/Eclipse.app" ] || built=$built/Eclipse.app/Contents/Eclipse
    [ -d "$built/plugins" ] && [ ! -d "$products/$1" ] || return 0
    mkdir -p "$products"
    find "$products" -mindepth 1 -maxdepth 1 \( -mtime +0 -o -name unfinished \) -exec rm -rf {} +
    cp -R "$built" "$products/unfinished"
    install -m 755 "$root/releng/org.pentad.product/launchers/pentad" "$products/unfinished/"
    ln -s ../../../examples ../../../docs "$products/unfinished/"
    mv "$products/unfinished" "$products/$1"
}

# build_product FINGERPRINT: no tests, checks, archives or other systems, and no CP-SAT, which is on the site only.
build_product() {
    [ ! -d "$products/$1" ] || return 0
    echo "Building Pentad. This takes about a minute, and some more the first time, when it fetches its libraries."
    cd "$root"
    left_out='!features/org.pentad.sdk.feature'
    for module in bundles/org.pentad.scheduler.cpsat* features/org.pentad.scheduler.cpsat*; do
        [ ! -d "$module" ] || left_out="$left_out,!$module"
    done
    # Tycho would leave the classes of deleted sources.
    rm -rf bundles/*/target/classes releng/org.pentad.product/target/products releng/org.pentad.product/target/repository
    "$maven" -B -q -Dpentad.productOnly -pl "$left_out" package </dev/null || fail "The build failed."
    keep_product "$1"
}
