# shellcheck shell=bash
# Builds the product and keeps it in .build/. The caller sets $root to the top of the checkout.
: "${root:?}"
# shellcheck source=releng/org.hornbench.product/launcher/java.sh
. "$root/releng/org.hornbench.product/launcher/java.sh"

state=$root/.build
maven_version=3.9.16 # Tycho needs 3.9

say() { echo "hornbench: $*" >&2; }

# Prints a checksum of everything that goes into the product.
fingerprint() {
  (cd "$root" && find pom.xml .mvn bundles examples features releng target-platform \
    \( -name target -o -name dist -o -name lib -o -name OSGI-INF -o -name '.?*' ! -name .mvn \) -prune -o -type f -exec cksum {} + |
    LC_ALL=C sort | cksum | tr ' ' -)
}

# Runs a command while no other build of this checkout does. The lock ends with the process, however that ends.
locked() {
  mkdir -p "$state"
  (
    if command -v flock >/dev/null; then
      flock -n 9 || { say "Waiting for another build…" && flock 9; }
    else
      perl -e 'open(my $lock, ">&=", 9) or die; flock($lock, 2)'
    fi
    "$@"
  ) 9>"$state/lock"
}

# Fetches Maven by its coordinates with the Maven that is installed, so that the user's mirror applies.
fetch_maven() {
  local scratch
  if ! command -v mvn >/dev/null; then
    say "Maven is needed to build. Install any version from 3.6.3 on (Debian: apt-get install maven)."
    return 3
  fi
  say "Fetching Maven $maven_version…"
  scratch=$(mktemp -d)
  (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=. >&2) &&
    rm -rf "$state/unpacking" && mkdir "$state/unpacking" &&
    tar -xzf "$scratch"/apache-maven-*.tar.gz -C "$state/unpacking" --strip-components 1 &&
    mv "$state/unpacking" "$state/maven-$maven_version"
  rm -rf "$scratch"
  [ -d "$state/maven-$maven_version" ]
}

maven() {
  JAVA_HOME=$(find_java javac) || return
  export JAVA_HOME
  [ -d "$state/maven-$maven_version" ] || fetch_maven || return
  # Java 24 lowered these XML limits below the size of p2's metadata.
  (cd "$root" && MAVEN_OPTS="-XX:+UseParallelGC -XX:TieredStopAtLevel=1 -Djdk.xml.maxGeneralEntitySizeLimit=0 \
    -Djdk.xml.totalEntitySizeLimit=0 ${MAVEN_OPTS:-}" "$state/maven-$maven_version/bin/mvn" -B -ntp "$@" </dev/null)
}

# Copies what Maven built to a folder of its own, so that a later build does not disturb a running program.
keep_product() {
  local product=$state/products/$1
  [ ! -d "$product" ] || return 0
  mkdir -p "$state/products"
  find "$state/products" -mindepth 1 -maxdepth 1 -mtime +7 -exec rm -rf {} +
  rm -rf "$product.new"
  cp -R "$root/releng/org.hornbench.product/target/hornbench" "$product.new" && mv "$product.new" "$product"
}

build_product() {
  [ ! -d "$state/products/$1" ] || return 0
  find_java javac >/dev/null || return
  say "Building; this takes a minute or two, and longer the first time…"
  if ! maven clean package >"$state/build.log" 2>&1; then
    { grep -E '^(hornbench:|\[ERROR\])' "$state/build.log" | grep -v osgi.platform | head -n 20; } >&2 || true
    say "The build failed. All of its output is in $state/build.log."
    return 3
  fi
  keep_product "$1"
}

# Sets $product to the installation that matches the sources, building it if there is none.
find_product() {
  local sources
  sources=$(fingerprint)
  product=$state/products/$sources
  [ -d "$product" ] || locked build_product "$sources"
}
