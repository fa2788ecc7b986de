# Sourced by tests of the program: a scratch folder to work in, and assertions.
# shellcheck shell=bash
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# Drawing figures takes longer than all else in a test, so the program finds no gnuplot.
netrel() {
    PATH=/nonexistent "$NETREL" "$@"
}

fail() {
    echo "${BASH_SOURCE[-1]}:${BASH_LINENO[-2]}: $*" >&2
    exit 1
}

# exits STATUS COMMAND...: leaves the command's output in the files stdout and stderr.
exits() {
    local wanted=$1 status=0
    shift
    "$@" >stdout 2>stderr || status=$?
    [ "$status" = "$wanted" ] || fail "'$*' gave $status, not $wanted: $(cat stderr)"
}

# holds FILE TEXT
holds() {
    grep -qF -- "$2" "$1" || fail "$1 lacks '$2': $(head -c 2000 "$1")"
}

# refuses TEXT ARGUMENT...: netrel exits 2, says TEXT and prints no results.
refuses() {
    local text=$1
    shift
    exits 2 netrel "$@"
    holds stderr "$text"
    [ ! -s stdout ] || fail "'$*' printed results"
}

# same A B
same() {
    [ "$1" = "$2" ] || fail "'$1' is not '$2'"
}

# estimates FILE: the columns of a results file that the seed fixes.
estimates() {
    cut -d, -f1-7,10-17,21 "$1"
}
