# Finds Java and starts rmsched on it. Every sh launcher sources this file.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

say() { printf 'rmsched: %s\n' "$*" >&2; }
die() { say "$@"; exit 1; }

require_java() {
  command -v "$java" >/dev/null 2>&1 || die "Java was not found. Install Java 17 or later, or set JAVA_HOME."
  major=$("$java" -version 2>&1 | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9]*\).*/\2/p')
  [ "${major:-0}" -ge 17 ] || die "This is Java ${major:-of an unknown version}, and rmsched needs 17 or later. Install that, or set JAVA_HOME."
}

# Java reads file names in the locale's encoding, and that of the C locale is ASCII.
use_unicode() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
}

# $1: the folder of rmsched.jar. The other arguments are rmsched's.
start_cli() {
  lib=$1 && shift
  use_unicode
  # The solver allocates little, so the serial collector leaves it the cores. JAVA_OPTS may name another.
  # Large tables skip the young generation, because copying them out of it would halt a run past its limit.
  collector='-XX:+UseSerialGC -XX:PretenureSizeThreshold=256k'
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-}" in *-XX:+Use*GC*) collector= ;; esac
  terminal=false
  [ ! -t 2 ] || terminal=true
  classes=-Xshare:auto
  [ ! -f "$lib/classes.jsa" ] || classes=-XX:SharedArchiveFile=$lib/classes.jsa
  set -f
  # The JVM's own warnings would go to standard output, where the results are.
  exec "$java" $collector -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=50 "$classes" \
    "-Drmsched.terminal=$terminal" ${JAVA_OPTS:-} -jar "$lib/rmsched.jar" "$@"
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

# $1: the product's folder; $2: a file to open, or nothing. Maven Central has no native Eclipse
# launcher, so Java starts Equinox's jar.
start_workbench() {
  use_unicode
  case $2 in /* | '') file=$2 ;; *) file=$PWD/$2 ;; esac
  launcher=$(find "$1" -name 'org.eclipse.equinox.launcher_*.jar')
  first_thread=
  [ "$(uname)" != Darwin ] || first_thread=-XstartOnFirstThread
  set -f
  exec "$java" $first_thread -XX:MaxRAMPercentage=40 "-Drmsched.open=$file" ${JAVA_OPTS:-} -jar "$launcher" \
    -data "${RMSCHED_WORKSPACE:-$HOME/rmsched-workspace}"
}
