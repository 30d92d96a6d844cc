#!/bin/sh
# Runs one shard of a binfit command as one task of a Slurm job array:
#
#   sbatch --array=1-20 samples/slurm/shard.sh 20 shards ./binfit study ... --toys 1000000
#   ./binfit merge shards/*.json
#
# The arguments are the number of shards, a folder for them, and the command. If merge reports
# that shards 3,7-9 are missing, submit the same line with --array=3,7-9.
#
#SBATCH --job-name=binfit
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=1
#SBATCH --output=binfit-%A-%a.log

set -eu

if [ $# -lt 4 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch --array=1-N shard.sh N FOLDER BINFIT COMMAND [OPTION...]" >&2
  exit 2
fi
shards=$1
folder=$2
shift 2

result=$folder/shard-$SLURM_ARRAY_TASK_ID.json
if [ -e "$result" ]; then
  echo "$result exists already; remove it, or choose another folder" >&2
  exit 1
fi
mkdir -p -- "$folder"

# A shard gets its name only when it is complete, so a job that is cut short leaves none.
partial=$folder/.shard-$SLURM_ARRAY_TASK_ID-${SLURM_JOB_ID:-$$}.part
trap 'rm -f -- "$partial"' EXIT
trap 'exit 143' HUP INT TERM

status=0
"$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "${SLURM_CPUS_PER_TASK:-1}" >"$partial" ||
  status=$?
if [ "$status" -ne 0 ]; then
  cat -- "$partial"
  exit "$status"
fi
mv -- "$partial" "$result"
