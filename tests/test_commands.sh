# The program as a user meets it: help, flags, formats, exit codes and files.
# shellcheck shell=bash source=tests/support/shell.sh
source "$NETREL_SOURCE_DIR/tests/support/shell.sh"

quick=(--method crude --samples 1e4)

# Help.
exits 0 netrel --version
grep -qE '^netrel [0-9]+\.[0-9]+\.[0-9]+ ' stdout || fail "no version"
exits 0 netrel --help
mapfile -t commands < <(sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p' stdout)
[ "${#commands[@]}" -ge 5 ] || fail "the commands are not listed"
for command in "${commands[@]}"; do
    exits 0 netrel "$command" --help
    holds stdout "Example"
    holds stdout "  netrel $command"
done
refuses "Commands:"

# Misspellings and wrong values.
refuses "did you mean 'bench'" bnech
refuses "did you mean '--samples'" run bridge --sampels 5
refuses "did you mean '--eps'" run bridge -eps 0.1
refuses "did you mean 'crude'" run bridge --method crued
refuses "did you mean 'ratio'" run fishman-a --set rato=1
refuses "did you mean 'dodecahedron'" run dodecahedorn
refuses "did you mean 'default'" bench defualt
refuses "did you mean 'json'" run bridge --format jsn
refuses "did you mean 'adaptive'" run bridge --demand adaptiv
refuses "usage: netrel run NETWORK" run
refuses "unexpected argument 'square'" run bridge square
refuses "--samples needs a value" run bridge --samples
refuses "--force takes no value" run bridge --force=yes
refuses "--seed is given twice" run bridge --seed 1 --seed 2
refuses "--quantile: a quantile needs" run bridge --quantile 0.1
for wrong in samples=0 samples=1.5 samples=-1 re=0 re=nan seconds=-1 seconds=inf seed=-1 \
    threads=0 kernel=mmx eps=nan eps=1e-3..2e-5 eps=0.1..0.2:0 demand=-1 shard=0/2 shard=3/2 \
    shard=2 set=eps checkpoint-seconds=0; do
    refuses "--${wrong%%=*}: " run bridge "--$wrong"
done
refuses "shards need a number of samples" run bridge --shard 1/2 --re 0.1
[ ! -e out ] || fail "a refused suite left a folder"

# Wrong files, with their place and cause.
wrong_file() {
    printf 'terminals a b\nlink a b 0:0.1 1:rest\n%s\n' "$2" >wrong.topo
    refuses "wrong.topo:3: " run wrong.topo
    holds stderr "$1"
}
wrong_file nolaw 'link a b nolaw'
wrong_file "more than 1" 'link a b 0:0.7 1:0.7'
wrong_file -1 'link a b -1:0.5 1:rest'
wrong_file nan 'link a b 0:nan 1:rest'
wrong_file nowhere 'shock 0.1 node nowhere'
refuses "nowhere" run bridge --terminals A,nowhere
refuses "missing.topo" run missing.topo

# A bad last value is found before the first is sampled, which would not end.
refuses "eps = 2" run dodecahedron --method crude --eps 0.1,2 --samples 1e18

# Rows, and both ways to give a value.
exits 0 netrel run fishman-b "${quick[@]}" --eps 1e-2..1e-3 --set ratio=1,2 --demand 14..15 --format csv
same "$(tail -n +2 stdout | cut -d, -f2,4 | paste -sd'|')" \
    "$(for e in 0.01 0.001; do for r in 1 2; do for d in 14 15; do
        echo "eps=$e ratio=$r,$d"
    done; done; done | paste -sd'|')"
[ ! -s stderr ] || fail "a plain run is not quiet"
netrel run bridge --method crude --eps 0.1 --samples 1e4 --seed 7 --format csv >spaced.csv
netrel run --method=crude --eps=0.1 --samples=1e4 --seed=7 --format=csv - \
    <"$NETREL_SOURCE_DIR/topologies/bridge.topo" >joined.csv
same "$(estimates spaced.csv | cut -d, -f2-)" "$(estimates joined.csv | cut -d, -f2-)"
exits 0 netrel run bridge --eps 0.1 --samples 1e4 --format json
holds stdout '"method": "auto"'
exits 0 netrel run bridge "${quick[@]}" --eps 1e-9
holds stdout "no-hits [1]"
holds stdout "[1] no failure"

# Two parallel links of 5, each with noise of width 2: the sum is triangular on (8, 12).
printf 'source s\nsink t 1\nlink s t 0:0.01 5:rest\nlink s t 0:0.01 5:rest\n' >pair.topo
exits 0 netrel run pair.topo "${quick[@]}" --noise absolute:2 --demand adaptive --quantile 0.125 \
    --format csv
awk -F, 'NR == 2 { exit !($4 > 8.97 && $4 < 9.03) }' stdout || fail "the quantile is not 9"

# One method that does not fit is an error; among several it is a skipped row.
refuses "zva cannot handle fishman-a" run fishman-a --method zva
exits 0 netrel run fishman-a --method zva,crude --samples 1e3
holds stdout "skipped [1]"

# One run serves every eps, or every demand, so the rows share their time.
for sweep in "spectrum --eps 1e-2..1e-4" "pmc --demand 12..14"; do
    # shellcheck disable=SC2086
    exits 0 netrel run dodecahedron-54 --method $sweep --samples 1e3 --format csv
    same "$(tail -n +2 stdout | cut -d, -f18 | uniq -c | awk '{ print $1 }')" 3
done

# info and methods.
exits 0 netrel info dodecahedron-54
holds stdout "maximum flow  16"
holds stdout "54, directed"
exits 0 netrel info fishman-a
grep -qE '^(not these)? +zva: .' stdout || fail "info does not say why zva is out"
exits 0 netrel info lattice:4x4 --terminals all --format json
holds stdout '"nodes": 16, "links": 24'
holds stdout '"smallest_cut": 2'
exits 0 netrel methods pmc-all
holds stdout ":every="
refuses "did you mean" methods crued

# Earlier results stay unless --force says otherwise.
exits 0 netrel run bridge "${quick[@]}" --output new/rows.csv
holds new/rows.csv "network,settings,"
same "$(ls -A new)" rows.csv
cp new/rows.csv before.csv
refuses "--force" run square "${quick[@]}" --output new/rows.csv
cmp before.csv new/rows.csv
exits 0 netrel run square "${quick[@]}" --output new/rows.csv --force
holds new/rows.csv "square,"

# A suite: files beside it, a fresh folder each time, and its checks.
mkdir study
cp pair.topo study/own.topo
printf 'network,value\nown,1e-4\n' >study/true.csv
printf '[own]\nnetwork = own.topo\nmethods = crude\nsamples = 1e6\ntruth = true.csv\n' >study/s.ini
exits 0 netrel bench study/s.ini
holds stderr "out/s/results.csv"
holds stdout "crude"
for key in format_version host cpu compiler flags commit load; do
    holds out/s/context.json "\"$key\": "
done
exits 0 netrel bench study/s.ini
same "$(estimates out/s/results.csv)" "$(estimates out/s-2/results.csv)"
refuses "--force" bench study/s.ini --out out/s
printf 'network,value\nown,2e-4\n' >study/true.csv
exits 1 netrel bench study/s.ini --out out/s --force
holds stderr "contradicts the true value 0.0002"
holds out/s/results.csv ",0.0002,0.0002,"

printf '[bridge]\nmethods = spectrum\neps = 0.1, 0.2\nsamples = 1e3\nspectrum = yes\n' >spectrum.ini
exits 0 netrel bench spectrum.ini --out spectra
holds stderr "gnuplot"
same "$(find spectra -name '*spectrum*.csv' -o -name '*spectrum*.gp' | wc -l)" 2
sed -i 's/bridge/fishman-b/' spectrum.ini
refuses "spectrum.ini:1: fishman-b has no D-spectrum" bench spectrum.ini

# The progress bar shows on a terminal only.
if command -v script >/dev/null; then
    script -qec "'$NETREL' run dodecahedron --method crude --seconds 0.6 --threads 1" terminal \
        >/dev/null </dev/null
    holds terminal " s left"
fi

# A full disk is status 3, and leaves earlier results whole.
to_full_disk() {
    netrel "$@" >/dev/full
}
for words in "run bridge --samples 100" "methods" "info bridge" "--version"; do
    # shellcheck disable=SC2086
    exits 3 to_full_disk $words
    holds stderr "No space left on device"
done
exits 3 netrel run bridge "${quick[@]}" --output /dev/full
holds stderr "/dev/full: No space left on device"
with_limit() {
    (ulimit -f 2 && netrel "$@" >/dev/null)
}
many=(bridge "${quick[@]}" --eps 1e-1..1e-12)
cp new/rows.csv before.csv
exits 3 with_limit run "${many[@]}" --output new/rows.csv --force
holds stderr "File too large"
cmp before.csv new/rows.csv
cp out/s/results.csv before.csv
exits 3 with_limit run "${many[@]}" --out out/s --force
cmp before.csv out/s/results.csv
[ -z "$(find . -name '*.tmp')" ] || fail "a temporary file was left"

# So is a lack of memory. The sanitizers cannot start within such a limit.
if [ "${NETREL_SANITIZE:-OFF}" = OFF ]; then
    with_little_memory() {
        (ulimit -v 80000 && netrel "$@")
    }
    exits 3 with_little_memory run lattice:1500x1500 "${quick[@]}" --threads 1
    holds stderr "out of memory"
fi
