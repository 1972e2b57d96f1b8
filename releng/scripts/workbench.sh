# Starts the stand-alone workbench. Maven Central has no native Eclipse launcher, so Java starts Equinox's jar.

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

# $1: the product's folder; $2: a file to open, or nothing
start_workbench() {
  case $2 in /* | '') file=$2 ;; *) file=$PWD/$2 ;; esac
  launcher=$(find "$1" -name 'org.eclipse.equinox.launcher_*.jar')
  first_thread=
  [ "$(uname)" != Darwin ] || first_thread=-XstartOnFirstThread
  set -f
  exec "$java" $first_thread -XX:MaxRAMPercentage=40 "-Drmsched.open=$file" ${JAVA_OPTS:-} -jar "$launcher" \
    -data "${RMSCHED_WORKSPACE:-$HOME/rmsched-workspace}"
}
