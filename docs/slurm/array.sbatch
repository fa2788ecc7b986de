#!/bin/bash
# One suite as a job array, and its merge:
#
#     job=$(sbatch --parsable array.sbatch SUITE FOLDER)
#     sbatch --dependency=afterok:$job merge.sbatch FOLDER
#
# Submit the array again to finish the shards that ran out of time; the others sample nothing.
# This example has not run on a real cluster.
#SBATCH --job-name=netrel
#SBATCH --array=1-20
#SBATCH --cpus-per-task=8
#SBATCH --time=04:00:00
#SBATCH --requeue
set -euo pipefail

# The size of the whole array, also when only some of its tasks are submitted again.
shards=20

# All shards need one kernel, whatever node they get.
exec netrel bench "${1:?the suite}" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
    --out "${2:?the folder}/shard-$SLURM_ARRAY_TASK_ID" --resume \
    --threads "$SLURM_CPUS_PER_TASK" --kernel avx2
