# netrel spectrum: its formats, its files and its refusals.
# shellcheck shell=bash source=tests/support/shell.sh
source "$NETREL_SOURCE_DIR/tests/support/shell.sh"

exits 0 netrel spectrum bridge --method exact --format csv
same "$(cut -d, -f1,2,6 stdout | tr '\n' ' ')" \
    "x,F,failing_sets 0,0,0 1,0,0 2,0.2,2 3,0.8,8 4,1,5 5,1,1 "
exits 0 netrel spectrum bridge --method exact --eps 0,0.5,1 --format csv
same "$(grep '^,' stdout | cut -d, -f8,9 | tr '\n' ' ')" "0,0 0.5,0.5 1,1 "

# Counts past 2^64 keep their digits: every 39 of 79 links in a row are a failing set.
exits 0 netrel spectrum lattice:1x80 --method exact --format json
holds stdout '"failing_sets": 53753604366668088230810,'

exits 0 netrel spectrum bridge --samples 1e4 --eps 0.1,1e-6 --out out
holds stdout "eps=1e-06"
holds out/spectrum.csv "x,F,std_error"
holds out/bridge-spectrum.gp "F(x)"
refuses "--force" spectrum bridge --out out
exits 0 netrel spectrum bridge --samples 1e4 --out out --force

refuses "not pmc" spectrum bridge --method pmc
refuses "shocks" spectrum fishman-a
refuses "same probability" spectrum dodecahedron-54-uneven
refuses "one demand" spectrum dodecahedron-54 --demand 3,4
