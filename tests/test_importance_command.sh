#!/usr/bin/env bash
# netrel importance, as a user runs it.
# shellcheck source=tests/support/shell.sh
source "$NETREL_SOURCE_DIR/tests/support/shell.sh"

cat >ring.topo <<'END'
terminals all
link Oslo "=Sankt Gallen" 0:1e-2 1:rest
link "=Sankt Gallen" Roma 0:1e-3 1:rest
link Roma Oslo 0:1e-4 1:rest
link Roma Bari 0:1e-9 1:rest
shock 1e-7 node Oslo
END

exits 0 netrel importance ring.topo --top 2
holds stdout "unreliability 1.1199e-05"
holds stdout "and 3 more: --top 5 shows all"
holds stdout "node Oslo"
grep -q '^link  *1  *1  Oslo - =Sankt Gallen' stdout || fail "the weakest link is not first"

exits 0 netrel importance ring.topo --format csv --by birnbaum --cuts 2
same "$(cut -d, -f1 stdout | sort -u | xargs)" "cut kind link network shock"
same "$(grep -c '^cut,' stdout)" 2
! grep -q unstable stdout || fail "a link that is a cut on its own must get an ok row"
holds stdout "link,4,2,'=Sankt Gallen - Roma,"
holds stdout ",1e-05,,,,1 2,"

exits 0 netrel importance ring.topo --output ranks.json
holds ranks.json '"from": "Roma", "to": "Bari"'

refuses "--by" importance ring.topo --by weight
refuses "--top" importance ring.topo --top 0
refuses "noisy" importance dodecahedron-54 --noise absolute:0.5
