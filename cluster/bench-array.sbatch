#!/bin/sh
# Runs "rmsched bench" as a Slurm job array, one shard to a task:
#
#   sbatch --array=1-50 bench-array.sbatch INSTANCES --results DIR --seeds 1..10 --time-limit 60
#
# The arguments are bench's own. Submit the same line again to do what is left, with any size of array.
# RMSCHED names the launcher if it is not on the PATH.
#
#SBATCH --job-name=rmsched
#SBATCH --array=1-8
#SBATCH --cpus-per-task=1
#SBATCH --output=rmsched-%A_%a.log
set -eu

case " $* " in
  *' --results '* | *' --results='*) ;;
  *) echo 'Give --results DIR, in a folder that all nodes share.' >&2 && exit 2 ;;
esac
: "${SLURM_ARRAY_TASK_ID:?Submit this script with sbatch --array=1-N.}"
shards=$((SLURM_ARRAY_TASK_MAX - SLURM_ARRAY_TASK_MIN + 1))
if [ "$shards" -ne "$SLURM_ARRAY_TASK_COUNT" ]; then
  echo 'The array must be one range without gaps, such as 1-50.' >&2 && exit 2
fi

# exec lets Slurm's SIGTERM reach rmsched, which then drops the run under way and keeps the rest.
exec "${RMSCHED:-rmsched}" bench --threads "${SLURM_CPUS_PER_TASK:-1}" "$@" \
  --shard "$((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN + 1))/$shards"
