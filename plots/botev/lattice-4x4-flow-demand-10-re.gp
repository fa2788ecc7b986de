# From this folder, "gnuplot lattice-4x4-flow-demand-10-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "pmc"
$series1 << END
1e-13 9.782558 0 9.782558 9.782558
1e-12 9.508779 0 9.508779 9.508779
1e-11 9.131231 0 9.131231 9.131231
1e-10 8.730302 0 8.730302 8.730302
1e-09 8.550145 0 8.550145 8.550145
1e-08 8.365313 0 8.365313 8.365313
1e-07 8.080846 0 8.080846 8.080846
1e-06 7.747421 0 7.747421 7.747421
1e-05 7.381492 0 7.381492 7.381492
0.0001 7.559035 0 7.559035 7.559035
0.001 7.303233 0 7.303233 7.303233
END

# "pmc-single"
$series2 << END
1e-13 8.507088 0 8.507088 8.507088
1e-12 8.223724 0 8.223724 8.223724
1e-11 7.98774 0 7.98774 7.98774
1e-10 7.609004 0 7.609004 7.609004
1e-09 7.26345 0 7.26345 7.26345
1e-08 6.957864 0 6.957864 6.957864
1e-07 6.448394 0 6.448394 6.448394
1e-06 6.064841 0 6.064841 6.064841
1e-05 5.633598 0 5.633598 5.633598
0.0001 5.231005 0 5.231005 5.231005
END

# "pmc-all"
$series3 << END
1e-13 6.602137 0 6.602137 6.602137
1e-12 6.227923 0 6.227923 6.227923
1e-11 5.990333 0 5.990333 5.990333
1e-10 5.693253 0 5.693253 5.693253
1e-09 5.487679 0 5.487679 5.487679
1e-08 5.077256 0 5.077256 5.077256
1e-07 4.757477 0 4.757477 4.757477
1e-06 4.470669 0 4.470669 4.470669
1e-05 4.076898 0 4.076898 4.076898
0.0001 3.641896 0 3.641896 3.641896
END

# "gs"
$series4 << END
1e-13 6.194396 0 6.194396 6.194396
1e-12 6.237746 0 6.237746 6.237746
1e-11 5.578341 0 5.578341 5.578341
1e-10 6.325859 0 6.325859 6.325859
1e-09 5.816618 0 5.816618 5.816618
1e-08 4.769862 0 4.769862 4.769862
1e-07 4.765738 0 4.765738 4.765738
1e-06 4.326524 0 4.326524 4.326524
1e-05 4.191119 0 4.191119 4.191119
0.0001 3.690348 0 3.690348 3.690348
END

# "crude"
$series5 << END
1e-13 3411.947 1 3411.947 3411.947 # no hits
1e-12 3411.947 1 3411.947 3411.947 # no hits
1e-11 3411.947 1 3411.947 3411.947 # no hits
1e-10 3411.947 1 3411.947 3411.947 # no hits
1e-09 3411.947 1 3411.947 3411.947 # no hits
1e-08 3411.947 1 3411.947 3411.947 # no hits
1e-07 3411.947 1 3411.947 3411.947 # no hits

1e-06 1825.742 1 1825.742 1825.742
1e-05 620.1729 0 620.1729 620.1729
0.0001 191.0376 0 191.0376 191.0376
END

set lmargin at screen 0.1444
set rmargin at screen 0.9611
set tmargin at screen 0.9203
set bmargin at screen 0.2319
unset key
set border lw 0.6*line
set tics scale 0.7, 0.35
set errorbars 0
set xtics offset 0, 0.2
set ytics offset 0.3, 0
set grid lc rgb "#dddddd" lw 0.4*line dt solid
set label "lattice-4x4-flow  (demand=10)" noenhanced at screen 0.5528, 0.9601 center
set xrange [3.162277660e-03:3.162277660e-14]
set logscale x
set xtics ()
set xtics add ("10^{-13}" 1.0e-13 0)
set xtics add ("10^{-12}" 1.0e-12 0)
set xtics add ("10^{-11}" 1.0e-11 0)
set xtics add ("10^{-10}" 1.0e-10 0)
set xtics add ("10^{-9}" 1.0e-9 0)
set xtics add ("10^{-8}" 1.0e-8 0)
set xtics add ("10^{-7}" 1.0e-7 0)
set xtics add ("10^{-6}" 1.0e-6 0)
set xtics add ("10^{-5}" 1.0e-5 0)
set xtics add ("10^{-4}" 1.0e-4 0)
set xtics add ("10^{-3}" 1.0e-3 0)
set label "ε" at screen 0.5528, 0.1413 center
set yrange [2.668836623e+00:4.672611450e+03]
set logscale y
set ytics ()
set ytics add ("" 3.0e0 1)
set ytics add ("" 4.0e0 1)
set ytics add ("" 5.0e0 1)
set ytics add ("" 6.0e0 1)
set ytics add ("" 7.0e0 1)
set ytics add ("" 8.0e0 1)
set ytics add ("" 9.0e0 1)
set ytics add ("10" 1.0e1 0)
set ytics add ("" 2.0e1 1)
set ytics add ("" 3.0e1 1)
set ytics add ("" 4.0e1 1)
set ytics add ("" 5.0e1 1)
set ytics add ("" 6.0e1 1)
set ytics add ("" 7.0e1 1)
set ytics add ("" 8.0e1 1)
set ytics add ("" 9.0e1 1)
set ytics add ("100" 1.0e2 0)
set ytics add ("" 2.0e2 1)
set ytics add ("" 3.0e2 1)
set ytics add ("" 4.0e2 1)
set ytics add ("" 5.0e2 1)
set ytics add ("" 6.0e2 1)
set ytics add ("" 7.0e2 1)
set ytics add ("" 8.0e2 1)
set ytics add ("" 9.0e2 1)
set ytics add ("1000" 1.0e3 0)
set ytics add ("" 2.0e3 1)
set label "relative error of one sample" at screen 0.0250, 0.5761 center rotate by 90
set object rectangle from graph 0, first 2.4914084e+03 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 2.4914084e+03 to graph 1, first 2.4914084e+03 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 3.4119471e+03 right
set arrow from screen 0.1911, 0.0797 to screen 0.2633, 0.0797 nohead lc rgb "#0072b2" lw line dt solid
set label "" at screen 0.2272, 0.0797 front point pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"
set label "pmc" noenhanced at screen 0.2744, 0.0797
set arrow from screen 0.4322, 0.0797 to screen 0.5044, 0.0797 nohead lc rgb "#3fa7dd" lw line dt solid
set label "" at screen 0.4683, 0.0797 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd"
set label "pmc-single" noenhanced at screen 0.5156, 0.0797
set arrow from screen 0.6733, 0.0797 to screen 0.7456, 0.0797 nohead lc rgb "#1b2a80" lw line dt solid
set label "" at screen 0.7094, 0.0797 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80"
set label "" at screen 0.7094, 0.0797 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "pmc-all" noenhanced at screen 0.7567, 0.0797
set arrow from screen 0.1911, 0.0362 to screen 0.2633, 0.0362 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.2272, 0.0362 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.2744, 0.0362
set arrow from screen 0.4322, 0.0362 to screen 0.5044, 0.0362 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.4683, 0.0362 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.5156, 0.0362
set label "" at screen 0.7094, 0.0362 front point pt 7 ps 1*point lw 0.8*line lc rgb "white"
set label "" at screen 0.7094, 0.0362 front point pt 6 ps 1*point lw 0.8*line lc rgb "black"
set label "unstable" noenhanced at screen 0.7567, 0.0362

set terminal pdfcairo enhanced size 5in, 3.8333in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "lattice-4x4-flow-demand-10-re.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00", \
    $series5 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"

set terminal svg enhanced size 720, 552 font "sans-serif,16" background "white" linewidth 2
set output "lattice-4x4-flow-demand-10-re.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-4x4-flow-demand-10-re.png"
replot
unset output
