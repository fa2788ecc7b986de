#!/bin/bash
# One suite over several nodes: sbatch mpi.sbatch SUITE FOLDER
# Submit it again to go on after the time limit. This example has not run on a real cluster.
#SBATCH --job-name=netrel
#SBATCH --nodes=4
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=32
#SBATCH --time=04:00:00
#SBATCH --requeue
set -euo pipefail

export OMP_NUM_THREADS=$SLURM_CPUS_PER_TASK
mpirun -n "$SLURM_NTASKS" --bind-to none -x OMP_NUM_THREADS \
    netrel bench "${1:?the suite}" --out "${2:?the folder}" --resume
