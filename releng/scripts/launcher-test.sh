#!/bin/sh
# Tests ./rmsched itself, as a process. The commands are tested in org.rmsched.tests.
set -eu
root=$(CDPATH='' cd -P -- "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
fail() { echo "launcher test failed: $1" >&2; exit 1; }

mkdir "$scratch/a folder" && cd "$scratch/a folder"
ln -s "$root/rmsched" ../first && ln -s ../first link
cp "$root/examples/thesis-10.rms" 'línea 1.rms'

LC_ALL=C ./link solve 'línea 1.rms' --format json >result.json 2>errors || fail 'solving through two links'
grep -q '"makespan": 10' result.json || fail 'the result on standard output'
if grep -q Building errors; then fail 'unchanged sources were built again'; fi

JAVA_OPTS='-Xmx99m -XX:+UseParallelGC -XshowSettings:vm' ./link --version 2>&1 | grep -q 'Max. Heap Size: 100\|Max. Heap Size: 99' ||
  fail 'JAVA_OPTS'

status=0 && ./link solve 2>/dev/null || status=$?
[ "$status" -eq 2 ] || fail 'the exit status of bad usage'
echo 'The launcher works.'
