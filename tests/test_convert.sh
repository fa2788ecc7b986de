#!/usr/bin/env bash
# Network files through the program: conversion, standard input, warnings and limits.
set -euo pipefail
samples=$NETREL_SOURCE_DIR/tests/samples
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# The columns from settings to ci_high.
result() {
    "$NETREL" run "$@" --method crude --samples 20000 --threads 1 --format csv | cut -d, -f2-13
}

says() {
    local status=0 expected_status=$1 message=$2
    "$NETREL" convert "${@:3}" >/dev/null 2>stderr || status=$?
    [[ $status == "$expected_status" ]] || fail "status $status from ${*:3}"
    grep -qF -- "$message" stderr || fail "no '$message' in: $(cat stderr)"
}

options=(--capacity capacity --availability availability --terminals "New York,Oslo" --demand 8.1)
expected=$(result "$samples/bridge.csv" "${options[@]}")
# Oslo gets 8.1 only over all its three links, which fail with probability 0.1018.
awk -F, 'NR == 2 { ok = $9 > 0.09 && $9 < 0.114 } END { exit !ok }' <<<"$expected" || fail "$expected"
for file in "$samples"/bridge.*; do
    "$NETREL" convert "$file" "${options[@]}" --output copy.topo --force
    [[ $(result copy.topo) == "$expected" ]] || fail "$file changed in conversion"
    [[ $(result - "${options[@]}" < <(cat "$file")) == "$expected" ]] || fail "$file from a pipe"
done

for network in fishman-b lattice:3x4 "$samples/flow.max"; do
    before=$(result "$network" --eps 0.005 --demand 1)
    after=$("$NETREL" convert "$network" --eps 0.005 --demand 1 | result -)
    [[ $before == "$after" ]] || fail "$network changed in conversion"
done

mkdir triangle
echo "link x y" >bridge
"$NETREL" convert triangle | grep "link A B" >/dev/null || fail "a folder hid a bundled network"
"$NETREL" convert bridge | grep "link x y" >/dev/null || fail "a bundled network hid a file"

says 2 "add --force" bridge --output copy.topo
says 0 "'capacity' is not used" "$samples/bridge.csv"
says 0 "stdin:2: the last line has no line end" - < <(printf '1 2\n2 3')
says 0 "read as Windows-1252" - < <(printf 'a \xe9\n')
says 0 "stdin:3: 'oslo' is read as another node than the 'Oslo' of line 2" - <<<$'u,v\nOslo,b\nb,oslo'
says 0 "stdin:1: read as a link from 'here' to 'there'" - <<<$'here,there\na,b'
says 0 "'1.0E+01' is read as another node than the '10'" - <<<$'u,v\n1,10\n1.0E+01,2'
says 0 "stdin:1: '1.500' is read with a decimal point" - --capacity 3 <<<$'a\tb\t1.500'
truncate -s 1100M huge.csv
says 2 "larger than the limit of 1024 MiB" huge.csv

awk 'BEGIN { print "from,to"; for (i = 0; i < 1000000; i++) print i % 50000 "," (i * 7 + 1) % 50000 }' >large.csv
"$NETREL" convert large.csv --output large.topo
[[ $(head -n 1 large.topo) == "# large: 50000 nodes, 1000000 links" ]] || fail "a million links"
