#!/usr/bin/env bash
# Builds the fuzz targets and runs them side by side under ASan and UBSan.
# Usage: tests/fuzz/run.sh [SECONDS [TARGET...]]
# Corpora, logs and failing inputs go to build-fuzz/fuzz/TARGET.
set -euo pipefail
cd "$(dirname "$0")/../.."

seconds=${1:-600}
targets=("${@:2}")
if ((${#targets[@]} == 0)); then
    targets=(topo graphml gml json dimacs edges csv detect results suite)
fi

cmake -B build-fuzz -DCMAKE_C_COMPILER=clang -DCMAKE_BUILD_TYPE=RelWithDebInfo \
    -DNETREL_SANITIZE=ON -DNETREL_FUZZ=ON -DNETREL_TESTS=OFF -DCMAKE_C_FLAGS=-w >/dev/null
cmake --build build-fuzz --parallel "$(nproc)" --target fuzzers >/dev/null

export ASAN_OPTIONS=${ASAN_OPTIONS:-quarantine_size_mb=16:malloc_context_size=8}
pids=()
for target in "${targets[@]}"; do
    folder=build-fuzz/fuzz/$target
    mkdir -p "$folder/corpus"
    "build-fuzz/fuzz_$target" -max_total_time="$seconds" -max_len=4096 -timeout=120 \
        -rss_limit_mb=1024 -dict=tests/fuzz/words.dict -print_final_stats=1 \
        -artifact_prefix="$folder/" "$folder/corpus" tests/samples </dev/null >"$folder/log" 2>&1 &
    pids+=($!)
done

status=0
for i in "${!targets[@]}"; do
    log=build-fuzz/fuzz/${targets[i]}/log
    if wait "${pids[i]}"; then
        echo "${targets[i]}: $(grep '^Done' "$log")"
    else
        echo "${targets[i]}: FAILED, see $log"
        status=1
    fi
done
exit $status
