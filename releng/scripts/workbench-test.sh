#!/bin/sh
# Starts the stand-alone workbench on the virtual display, restarts it and quits it from its File menu,
# and finds its log empty.
set -eu
root=$(CDPATH='' cd -P -- "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
RMSCHED_WORKSPACE=$scratch/workspace "$root/rmsched" workbench >"$scratch/output" 2>&1 &
launcher=$!
trap 'kill "$launcher" 2>/dev/null || true; rm -rf "$scratch"' EXIT
fail() { echo "workbench test failed: $1" >&2; cat "$scratch/output" "$scratch/workspace/.metadata/.log" >&2; exit 1; }

# The process whose window shows the first example, if there is one.
shown() { xdotool search --onlyvisible --name 'kilns\.rms' getwindowpid 2>/dev/null || true; }

# Waits for such a process other than $1.
await_window() {
  tries=0
  until process=$(shown) && [ -n "$process" ] && [ "$process" != "$1" ]; do
    [ $((tries += 1)) -lt 180 ] && kill -0 "$launcher" 2>/dev/null || fail 'no window opened'
    sleep 1
  done
}

# Presses the keys in the File menu until the process has ended. A busy window loses keys.
end_by() {
  tries=0
  while kill -0 "$process" 2>/dev/null; do
    [ $((tries += 1)) -lt 120 ] || fail "the keys $* did not end it"
    if [ $((tries % 10)) -eq 3 ]; then
      xdotool search --onlyvisible --name 'kilns\.rms' windowfocus key --delay 300 Escape alt+f "$@" 2>/dev/null || true
    fi
    sleep 1
  done
}

await_window ''
end_by End Up Return
await_window "$process"
end_by End Return
wait "$launcher" || fail 'the exit status'
[ ! -s "$scratch/workspace/.metadata/.log" ] || fail 'its log is not empty'
if grep -q 'log4j\|^WARNING: ' "$scratch/output"; then fail 'it printed a warning'; fi
echo 'The workbench starts, restarts and quits.'
