#!/bin/sh
# Tests ./rmsched itself and the command-line archive ($1), as processes.
# The commands are tested in org.rmsched.tests.
set -eu
root=$(CDPATH='' cd -P -- "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch" && rm -rf "$scratch"' EXIT
fail() { echo "launcher test failed: $1" >&2; exit 1; }

mkdir "$scratch/a folder" && cd "$scratch/a folder"
ln -s "$root/rmsched" ../first && ln -s ../first link
cp "$root/examples/thesis-10.rms" 'línea 1.rms'

LC_ALL=C ./link solve 'línea 1.rms' --format json >result.json 2>errors || fail 'solving through two links'
grep -q '"makespan": 10' result.json || fail 'the result on standard output'
if grep -q Building errors; then fail 'unchanged sources were built again'; fi

JAVA_OPTS='-Xmx99m -XX:+UseParallelGC -XshowSettings:vm' ./link --version 2>&1 | grep -q 'Max. Heap Size: 100\|Max. Heap Size: 99' ||
  fail 'JAVA_OPTS'

LANG=xx_XX.UTF-8 LC_ALL= LC_CTYPE= JDK_JAVA_OPTIONS=-XX:+UseG1GC ./link check 'línea 1.rms' >/dev/null 2>&1 ||
  fail "a locale that is not installed, or the user's collector"

# A lock of another host holds, whatever processes this one has.
mkdir -p locked && ln -s 999999999@elsewhere locked/lock
(. "$root/releng/scripts/common.sh" && out=$PWD/locked && lock) 2>waiting &
until [ -s waiting ] || ! kill -0 $! 2>/dev/null; do sleep 1; done
grep -q 'on elsewhere' waiting && rm locked/lock && wait $! || fail 'the lock of another host'

mkdir zipped && cp "$root/releng/launchers/rmsched" zipped && "${JAVA_HOME:+$JAVA_HOME/bin/}java" "$root/releng/scripts/Zip.java" zipped
if command -v unzip >/dev/null 2>&1; then
  unzip -q zipped.zip -d unzipped && [ -x unzipped/zipped/rmsched ] || fail "the run bit in a zip"
fi

status=0 && ./link solve 2>/dev/null || status=$?
[ "$status" -eq 2 ] || fail 'the exit status of bad usage'

# The archive: read-only, under a path with spaces, with no checkout or Maven, and three first runs at once.
tar xzf "$1" && mv rmsched-* 'an install' && chmod -R a-w 'an install'
find 'an install' | sort >before
export XDG_CACHE_HOME="$scratch/a cache"
for run in 1 2 3; do
  'an install/bin/rmsched' solve 'an install/examples/kilns.rms' --method circuit --threads 1 --time-limit 120 >"run$run" 2>&1 &
done
wait
[ "$(cat run1 run2 run3 | grep -c '^optimal: makespan 22.5')" -eq 3 ] || fail "the archive's first runs: $(cat run1 run2 run3)"
'an install/bin/rmsched' check 'an install/examples/moulding/moulding.rms' >/dev/null || fail 'a workbook from the archive'
tries=0
until ls "$XDG_CACHE_HOME"/rmsched/classes-*/classes.jsa >/dev/null 2>&1; do
  [ $((tries += 1)) -lt 120 ] || fail "the archive's record of its classes"
  sleep 1
done
JAVA_OPTS=-Xshare:on 'an install/bin/rmsched' --version >/dev/null || fail 'a start from the recorded classes'
find 'an install' | sort | cmp -s - before || fail 'the archive wrote into its own folder'
[ "$(ls 'an install/lib' | grep -c '^ortools-')" -eq 5 ] || fail "the archive's native libraries"

mkdir -p old/bin && printf '#!/bin/sh\necho openjdk version \\"1.8.0_392\\" >&2\n' >old/bin/java && chmod +x old/bin/java
JAVA_HOME=$PWD/old 'an install/bin/rmsched' --version 2>&1 | grep -q 'This is Java 8, and rmsched needs 17' || fail 'an old Java'
echo 'The launchers and the archive work.'
