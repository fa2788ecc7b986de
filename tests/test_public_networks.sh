#!/usr/bin/env bash
# Files from the Topology Zoo, TopoHub, networkx, yEd and genrmf. They are not ours to distribute,
# so this is skipped unless NETREL_INPUTS, or ../shared/inputs, holds them and their expected.csv.
set -euo pipefail
inputs=${NETREL_INPUTS:-$NETREL_SOURCE_DIR/../shared/inputs}
[[ -f $inputs/expected.csv ]] || exit 77

rows=0
while IFS=, read -r file nodes links rest; do
    truth=${rest##*,}
    options=${rest%,*}
    mapfile -t words < <(xargs printf '%s\n' <<<"${options//\"/}")
    row=$("$NETREL" run "$inputs/$file" "${words[@]}" --method exact --threads 1 --format json)
    if ! tr ',{}' '\n' <<<"$row" | awk -F: -v truth="$truth" -v nodes="$nodes" -v links="$links" '
        $1 ~ /"estimate"/ { right += ($2 / truth - 1) ^ 2 < 1e-20 }
        $1 ~ /"nodes"/ { right += $2 == nodes }
        $1 ~ /"links"/ { right += $2 == links }
        END { exit right != 3 }'; then
        echo "$file $options: expected $truth, $nodes nodes and $links links, but got $row" >&2
        exit 1
    fi
    rows=$((rows + 1))
done < <(tail -n +2 "$inputs/expected.csv" | tr -d '\r')
((rows > 0))
echo "$rows rows agree"
