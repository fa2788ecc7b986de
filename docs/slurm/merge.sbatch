#!/bin/bash
# Joins the shards of array.sbatch into FOLDER/merged: sbatch merge.sbatch FOLDER
# This example has not run on a real cluster.
#SBATCH --job-name=netrel-merge
#SBATCH --time=00:10:00
set -euo pipefail

exec netrel merge "${1:?the folder}"/shard-* --out "$1/merged"
