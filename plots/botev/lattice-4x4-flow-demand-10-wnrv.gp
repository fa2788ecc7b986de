# From this folder, "gnuplot lattice-4x4-flow-demand-10-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "pmc"
$series1 << END
1e-13 5.478359e-05 0 5.478359e-05 5.478359e-05
1e-12 5.757173e-05 0 5.757173e-05 5.757173e-05
1e-11 4.978891e-05 0 4.978891e-05 4.978891e-05
1e-10 4.602801e-05 0 4.602801e-05 4.602801e-05
1e-09 4.560197e-05 0 4.560197e-05 4.560197e-05
1e-08 4.474836e-05 0 4.474836e-05 4.474836e-05
1e-07 4.671354e-05 0 4.671354e-05 4.671354e-05
1e-06 4.143169e-05 0 4.143169e-05 4.143169e-05
1e-05 4.010828e-05 0 4.010828e-05 4.010828e-05
0.0001 4.833727e-05 0 4.833727e-05 4.833727e-05
0.001 0.0001486451 0 0.0001486451 0.0001486451
END

# "pmc-single"
$series2 << END
1e-13 6.075437e-05 0 6.075437e-05 6.075437e-05
1e-12 5.773687e-05 0 5.773687e-05 5.773687e-05
1e-11 5.582782e-05 0 5.582782e-05 5.582782e-05
1e-10 5.139526e-05 0 5.139526e-05 5.139526e-05
1e-09 4.95667e-05 0 4.95667e-05 4.95667e-05
1e-08 4.598428e-05 0 4.598428e-05 4.598428e-05
1e-07 4.185381e-05 0 4.185381e-05 4.185381e-05
1e-06 3.926858e-05 0 3.926858e-05 3.926858e-05
1e-05 3.649448e-05 0 3.649448e-05 3.649448e-05
0.0001 3.535234e-05 0 3.535234e-05 3.535234e-05
END

# "pmc-all"
$series3 << END
1e-13 7.076545e-05 0 7.076545e-05 7.076545e-05
1e-12 6.362754e-05 0 6.362754e-05 6.362754e-05
1e-11 5.987718e-05 0 5.987718e-05 5.987718e-05
1e-10 5.735025e-05 0 5.735025e-05 5.735025e-05
1e-09 5.263167e-05 0 5.263167e-05 5.263167e-05
1e-08 4.638721e-05 0 4.638721e-05 4.638721e-05
1e-07 4.221982e-05 0 4.221982e-05 4.221982e-05
1e-06 3.912229e-05 0 3.912229e-05 3.912229e-05
1e-05 3.452294e-05 0 3.452294e-05 3.452294e-05
0.0001 2.954972e-05 0 2.954972e-05 2.954972e-05
END

# "gs"
$series4 << END
1e-13 0.0001109977 0 0.0001109977 0.0001109977
1e-12 0.0001057078 0 0.0001057078 0.0001057078
1e-11 8.705423e-05 0 8.705423e-05 8.705423e-05
1e-10 8.517262e-05 0 8.517262e-05 8.517262e-05
1e-09 7.138854e-05 0 7.138854e-05 7.138854e-05
1e-08 5.344461e-05 0 5.344461e-05 5.344461e-05
1e-07 4.628999e-05 0 4.628999e-05 4.628999e-05
1e-06 3.773672e-05 0 3.773672e-05 3.773672e-05
1e-05 3.074823e-05 0 3.074823e-05 3.074823e-05
0.0001 2.456114e-05 0 2.456114e-05 2.456114e-05
END

# "crude"
$series5 << END
1e-13 0.0002116117 1 0.0002116117 0.0002116117 # no hits
1e-12 0.0002116117 1 0.0002116117 0.0002116117 # no hits
1e-11 0.0002116117 1 0.0002116117 0.0002116117 # no hits
1e-10 0.0002116117 1 0.0002116117 0.0002116117 # no hits
1e-09 0.0002116117 1 0.0002116117 0.0002116117 # no hits
1e-08 0.0002116117 1 0.0002116117 0.0002116117 # no hits
1e-07 0.0002116117 1 0.0002116117 0.0002116117 # no hits

1e-06 1.149866e-05 1 1.149866e-05 1.149866e-05
1e-05 4.59945e-06 0 4.59945e-06 4.59945e-06
0.0001 4.436342e-06 0 4.436342e-06 4.436342e-06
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
set yrange [3.721934919e-06:2.527391724e-04]
set logscale y
set ytics ()
set ytics add ("" 4.0e-6 1)
set ytics add ("" 5.0e-6 1)
set ytics add ("" 6.0e-6 1)
set ytics add ("" 7.0e-6 1)
set ytics add ("" 8.0e-6 1)
set ytics add ("" 9.0e-6 1)
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("" 2.0e-5 1)
set ytics add ("" 3.0e-5 1)
set ytics add ("" 4.0e-5 1)
set ytics add ("" 5.0e-5 1)
set ytics add ("" 6.0e-5 1)
set ytics add ("" 7.0e-5 1)
set ytics add ("" 8.0e-5 1)
set ytics add ("" 9.0e-5 1)
set ytics add ("10^{-4}" 1.0e-4 0)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.5761 center rotate by 90
set object rectangle from graph 0, first 1.7717685e-04 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.7717685e-04 to graph 1, first 1.7717685e-04 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 2.1161174e-04 right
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
set output "lattice-4x4-flow-demand-10-wnrv.pdf"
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
set output "lattice-4x4-flow-demand-10-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-4x4-flow-demand-10-wnrv.png"
replot
unset output
