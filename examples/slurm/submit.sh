#!/usr/bin/env bash
# Runs a study as a Slurm array job, and merges the shards into FOLDER/result.json.
#
#   submit.sh SCENARIO FOLDER SHARDS [options for sbatch, such as --time=30 --mem=4G]
#
# `quietsky` must be on the PATH, and both paths on a file system that the nodes share.
# After a failure, run it again: only the shards that are missing are submitted.
set -euo pipefail
if [ $# -lt 3 ]; then
  echo 'Usage: submit.sh SCENARIO FOLDER SHARDS [options for sbatch]' >&2
  exit 2
fi
here=$(cd "$(dirname "$0")" && pwd)
scenario=$(realpath "$1")
mkdir -p "$2"
folder=$(realpath "$2")
count=$3
shift 3

missing=()
for index in $(seq "$count"); do
  [ -f "$folder/shard-$index-of-$count.json" ] || missing+=("$index")
done

after=()
if [ ${#missing[@]} -gt 0 ]; then
  indices=$(IFS=, && echo "${missing[*]}")
  array=$(sbatch --parsable --array="$indices" --output="$folder/shard-%a.log" "$@" \
    "$here/shard.sbatch" "$scenario" "$folder" "$count")
  # Whatever became of them: if some failed, the merge's log names them.
  after=(--dependency="afterany:${array%%;*}")
fi

sbatch --job-name=quietsky-merge --chdir="$folder" --output=merge.log "${after[@]}" "$@" \
  --wrap='quietsky merge . --out result.json'
