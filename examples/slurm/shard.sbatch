#!/usr/bin/env bash
# One shard of a study. submit.sh starts an array of these.
#SBATCH --job-name=quietsky
#SBATCH --nodes=1
#SBATCH --ntasks=1
set -euo pipefail
scenario=$1 folder=$2 count=$3

quietsky run "$scenario" --shard "$SLURM_ARRAY_TASK_ID/$count" \
  --workers "${SLURM_CPUS_PER_TASK:-1}" --out "$folder"
