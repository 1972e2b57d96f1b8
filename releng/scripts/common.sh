# Shared by ./rmsched and ./build, which set $root before they source this file.

MAVEN_VERSION=3.9.16
out=$root/out
# What both the command line and the workbench are made of.
bundles='org.rmsched.model org.rmsched.dsl org.rmsched.dsl.ide org.rmsched.solver org.rmsched.report org.rmsched.api'
. "$root/releng/launchers/java.sh"

# Runs Maven in the project. Tycho needs 3.9, so the installed Maven fetches that once, as an artifact.
maven() {
  cache=${XDG_CACHE_HOME:-$HOME/.cache}/rmsched
  maven_home=$cache/apache-maven-$MAVEN_VERSION
  if [ ! -x "$maven_home/bin/mvn" ]; then
    command -v mvn >/dev/null 2>&1 || die "Maven was not found. Install Maven 3."
    mkdir -p "$cache" && scratch=$(mktemp -d "$cache/fetch.XXXXXX") || return
    # Outside the project, because an older Maven must not load the Tycho extension.
    (cd "$scratch" &&
      mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
        "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" &&
      tar xzf apache-maven-*.tar.gz &&
      { [ -d "$maven_home" ] || mv "apache-maven-$MAVEN_VERSION" "$maven_home"; })
    rm -rf "$scratch"
    [ -x "$maven_home/bin/mvn" ] || die "Maven $MAVEN_VERSION could not be fetched."
  fi
  # A build is too short for the optimising compiler to pay for itself.
  (cd "$root" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}" \
    "$maven_home/bin/mvn" -B --no-transfer-progress "$@" </dev/null)
}

# A checksum of the files under the given paths. Time stamps would miss deletions and checkouts.
fingerprint() {
  (cd "$root" && find "$@" \( -name target -o -name src-gen -o -name generated -o -name bin -o -name '.?*' \
    -o -path org.rmsched.model/plugin.properties \) -prune -o -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -)
}

# Where the command line built from today's sources is, or will be.
cli_home() {
  printf '%s\n' "$out/cli-$(fingerprint pom.xml releng/platform/core.target releng/org.rmsched.dist \
    $bundles org.rmsched.cli)"
}

# The same for the workbench.
workbench_home() {
  printf '%s\n' "$out/workbench-$(fingerprint pom.xml releng/platform releng/org.rmsched.feature releng/org.rmsched.product \
    $bundles org.rmsched.dsl.ui examples docs)"
}

# Builds the cli or the workbench ($1) into $2 unless it is there. The other arguments are Maven's.
ensure_built() {
  [ ! -f "$2/complete" ] || return 0
  what=$1 && into=$2 && shift 2
  require_java
  lock
  if [ ! -f "$into/complete" ]; then
    say "Building. The first build downloads its libraries and takes a few minutes."
    maven -q "$@" clean package >"$out/build.log" 2>&1 || { cat "$out/build.log" >&2; die "The build failed."; }
    "install_$what" "$into"
  fi
  unlock
}

# Installs Debian packages ($2...) that a purpose ($1) needs, saying so first.
install_packages() {
  purpose=$1 && shift
  command -v apt-get >/dev/null 2>&1 || die "$purpose need what Debian calls $*. Install that, and try again."
  say "$purpose need the packages $*. Installing them."
  sudo=
  [ "$(id -u)" -eq 0 ] || sudo=sudo
  $sudo apt-get update -q >&2 && $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends "$@" >&2 ||
    die "The packages could not be installed."
}

# Lets one build run at a time. The lock is a link to its owner's process id and host.
# Only a lock of this host can be found to be stale.
lock() {
  mkdir -p "$out" 2>/dev/null && [ -w "$out" ] || die "It must be built first, but $out is not writable."
  waiting=
  until ln -s "$$@$(uname -n)" "$out/lock" 2>/dev/null; do
    owner=$(readlink "$out/lock") || continue
    case $owner in *@*) ;; *) owner=$owner@$(uname -n) ;; esac
    if [ "${owner#*@}" != "$(uname -n)" ] || kill -0 "${owner%%@*}" 2>/dev/null; then
      [ -n "$waiting" ] || say "Waiting for the build in process ${owner%%@*} on ${owner#*@}. If that has ended, remove $out/lock."
      waiting=yes
      sleep 1
    else
      rm -f "$out/lock"
    fi
  done
  trap unlock EXIT
  trap 'exit 130' INT TERM HUP
}

unlock() {
  rm -f "$out/lock"
  trap - EXIT INT TERM HUP
}

# Copies the jars that Maven built to $1, out of reach of the next "mvn clean". One trial run unpacks
# the native library, and another records the classes that a usual run needs (class-data sharing).
install_cli() {
  rm -rf "$out"/cli-*
  mkdir -p "$1" && cp "$root"/releng/org.rmsched.dist/target/lib/*.jar "$1" || return
  "$java" -jar "$1/rmsched.jar" solve "$root/examples/kilns.rms" --method circuit >/dev/null 2>&1 || true
  record_classes "$1" "$1/classes.jsa" "$root/examples/thesis-25.rms" || true
  : >"$1/complete"
}

install_workbench() {
  rm -rf "$out"/workbench-*
  cp -R "$root"/releng/org.rmsched.product/target/products/rmsched/*/*/* "$1" && : >"$1/complete"
}
