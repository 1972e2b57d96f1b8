# Finds Java and starts rmsched on it. Every sh launcher sources this file.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Java 24 and later warn of what protobuf and Guice do. Earlier ones ignore this.
allow_unsafe=-Dsun.misc.unsafe.memory.access=allow

say() { printf 'rmsched: %s\n' "$*" >&2; }
die() { say "$@"; exit 1; }

require_java() {
  command -v "$java" >/dev/null 2>&1 || die "Java was not found. Install Java 17 or later, or set JAVA_HOME."
  java_version=$("$java" -version 2>&1 || true)
  major=$(echo "$java_version" | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9]*\).*/\2/p')
  [ "${major:-0}" -ge 17 ] || die "This is Java ${major:-of an unknown version}, and rmsched needs 17 or later. Install that, or set JAVA_HOME."
}

# Java reads file names in the locale's encoding, and that of the C locale is ASCII.
# So is that of any locale, if one of those that are set is not installed.
use_unicode() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
    *) ! command -v locale >/dev/null 2>&1 || [ -z "$(locale 2>&1 >/dev/null)" ] || export LC_ALL=C.UTF-8 ;;
  esac
}

# Records the classes of a usual run of the jar in $1 to the file $2 (class-data sharing). $3 is a model.
record_classes() {
  JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= "$java" "-XX:ArchiveClassesAtExit=$2.$$" -XX:+UseSerialGC -jar "$1/rmsched.jar" \
    solve "$3" --threads 1 --format json && mv "$2.$$" "$2"
} </dev/null >/dev/null 2>&1

# An archive's folder ($1) may be read-only, so its record is in the cache. The first use makes it, in the background.
share_classes() {
  cache=${XDG_CACHE_HOME:-${HOME:-}/.cache}/rmsched
  shared=$cache/classes-$({ ls -ln "$1/lib/rmsched.jar" && echo "$java_version"; } | cksum | tr ' ' -)
  if [ ! -f "$shared/classes.jsa" ] && mkdir -p "$cache" 2>/dev/null && mkdir "$shared" 2>/dev/null; then
    (record_classes "$1/lib" "$shared/classes.jsa" "$1/examples/thesis-25.rms" || rmdir "$shared") </dev/null >/dev/null 2>&1 &
  fi
}

# $1: the folder of rmsched.jar; $2: that of its recorded classes. The other arguments are rmsched's.
start_cli() {
  lib=$1 && shared=$2 && shift 2
  use_unicode
  # The solver allocates little, so the serial collector leaves it the cores. JAVA_OPTS may name another.
  # Large tables skip the young generation, because copying them out of it would halt a run past its limit.
  collector='-XX:+UseSerialGC -XX:PretenureSizeThreshold=256k'
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in *-XX:+Use*GC*) collector= ;; esac
  terminal=false
  [ ! -t 2 ] || terminal=true
  classes=-Xshare:auto
  [ ! -f "$shared/classes.jsa" ] || classes=-XX:SharedArchiveFile=$shared/classes.jsa
  set -f
  # The JVM's own warnings would go to standard output, where the results are.
  exec "$java" $collector -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=50 "$classes" \
    "$allow_unsafe" "-Drmsched.terminal=$terminal" ${JAVA_OPTS:-} -jar "$lib/rmsched.jar" "$@"
}

has_gtk() {
  PATH=$PATH:/sbin ldconfig -p | grep -q libgtk-3.so
}

check_workbench_arguments() {
  usage='Usage: rmsched workbench [FILE]
Opens the workbench. Its workspace is $RMSCHED_WORKSPACE, or rmsched-workspace in your home folder.'
  case ${1:-} in
    -h | --help) echo "$usage" && exit 0 ;;
    -*) echo "$usage" >&2 && exit 2 ;;
  esac
  [ $# -le 1 ] || { echo "$usage" >&2 && exit 2; }
  [ $# -eq 0 ] || [ -f "$1" ] || die "There is no file $1."
  if [ "$(uname)" = Linux ]; then
    [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] || die "The workbench needs a display. Without one, use: rmsched solve FILE"
    has_gtk || die "The workbench needs GTK 3, which Debian calls libgtk-3-0."
  fi
}

# $1: the product's folder; $2: a file to open, or nothing; $3: the splash picture. Maven Central has no native
# Eclipse launcher, so Java starts Equinox's jar, and this function does the restarts.
start_workbench() {
  use_unicode
  case $2 in /* | '') file=$2 ;; *) file=$PWD/$2 ;; esac
  launcher=$(find "$1" -name 'org.eclipse.equinox.launcher_*.jar')
  # On macOS, SWT needs the thread that Java's splash would take.
  greeting=-splash:$3 splash=true
  [ "$(uname)" != Darwin ] || greeting=-XstartOnFirstThread splash=false
  # Without a desktop's session bus, SWT would say that it finds no session manager, and each of GTK's file dialogs
  # that it cannot store its settings.
  session=
  if [ -z "${DBUS_SESSION_BUS_ADDRESS:-}" ]; then
    session=-Dorg.eclipse.swt.internal.SessionManagerDBus.disable=true
    command -v dbus-launch >/dev/null || export GSETTINGS_BACKEND="${GSETTINGS_BACKEND:-memory}"
  fi
  set -f
  trap 'kill "$child" 2>/dev/null' INT TERM HUP
  while :; do
    "$java" "$greeting" "-Drmsched.splash=$splash" -XX:MaxRAMPercentage=40 --enable-native-access=ALL-UNNAMED "$allow_unsafe" \
      "-Drmsched.open=$file" "-Declipse.vm=$java" $session ${JAVA_OPTS:-} -jar "$launcher" \
      -data "${RMSCHED_WORKSPACE:-$HOME/rmsched-workspace}" >/dev/null &
    child=$!
    status=0 && wait "$child" || status=$?
    # Equinox asks for a restart with these.
    case $status in 23 | 24) file= ;; *) exit "$status" ;; esac
  done
}
