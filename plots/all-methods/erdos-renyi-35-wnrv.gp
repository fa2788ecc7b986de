# From this folder, "gnuplot erdos-renyi-35-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 6.19642e-07 0 6.19642e-07 6.19642e-07
0.0001 6.215887e-07 0 6.215887e-07 6.215887e-07
0.01 9.919259e-07 0 9.919259e-07 9.919259e-07
0.1 1.150357e-06 0 1.150357e-06 1.150357e-06
END

# "pmc"
$series2 << END
1e-06 3.932959e-05 0 3.932959e-05 3.932959e-05
0.0001 3.901283e-05 0 3.901283e-05 3.901283e-05
0.01 1.749364e-05 0 1.749364e-05 1.749364e-05
0.1 1.706669e-06 0 1.706669e-06 1.706669e-06
END

# "pmc-single"
$series3 << END
1e-06 3.981632e-05 0 3.981632e-05 3.981632e-05
0.0001 3.902239e-05 0 3.902239e-05 3.902239e-05
0.01 1.736379e-05 0 1.736379e-05 1.736379e-05
0.1 1.710366e-06 0 1.710366e-06 1.710366e-06
END

# "pmc-all"
$series4 << END
1e-06 0.0002197475 0 0.0002197475 0.0002197475
0.0001 0.0002221298 0 0.0002221298 0.0002221298
0.01 0.0001024714 0 0.0001024714 0.0001024714
0.1 1.19632e-05 0 1.19632e-05 1.19632e-05
END

# "pmc-dp"
$series5 << END
1e-06 3.019466e-05 0 3.019466e-05 3.019466e-05
0.0001 3.001833e-05 0 3.001833e-05 3.001833e-05
0.01 1.351173e-05 0 1.351173e-05 1.351173e-05
0.1 1.326952e-06 0 1.326952e-06 1.326952e-06
END

# "spectrum"
$series6 << END
1e-06 2.422849e-05 0 2.422849e-05 2.422849e-05
0.0001 2.396067e-05 0 2.396067e-05 2.396067e-05
0.01 1.0554e-05 0 1.0554e-05 1.0554e-05
0.1 1.04249e-06 0 1.04249e-06 1.04249e-06
END

# "gs"
$series7 << END
1e-06 5.661748e-05 0 5.661748e-05 5.661748e-05
0.0001 3.105566e-05 0 3.105566e-05 3.105566e-05
0.01 1.085446e-05 0 1.085446e-05 1.085446e-05
0.1 2.095115e-06 0 2.095115e-06 2.095115e-06
END

# "split-cp"
$series8 << END
1e-06 4.197568e-05 0 4.197568e-05 4.197568e-05
0.0001 2.322164e-05 0 2.322164e-05 2.322164e-05
0.01 8.74746e-06 0 8.74746e-06 8.74746e-06
0.1 1.783576e-06 0 1.783576e-06 1.783576e-06
END

# "split-dp"
$series9 << END
1e-06 3.876932e-06 0 3.876932e-06 3.876932e-06
0.0001 3.715007e-06 0 3.715007e-06 3.715007e-06
0.01 3.460798e-06 0 3.460798e-06 3.460798e-06
0.1 1.546316e-06 0 1.546316e-06 1.546316e-06
END

# "decomp"
$series10 << END
1e-06 2.111504e-18 0 2.111504e-18 2.111504e-18 # y is 0
0.0001 2.111504e-18 0 2.111504e-18 2.111504e-18 # y is 0

0.01 4.62371e-17 0 4.62371e-17 4.62371e-17
0.1 2.717888e-09 0 2.717888e-09 2.717888e-09
END

# "auto"
$series11 << END
1e-06 4.15216e-19 0 4.15216e-19 4.15216e-19 # y is 0
0.0001 4.15216e-19 0 4.15216e-19 4.15216e-19 # y is 0

0.01 4.791097e-17 0 4.791097e-17 4.791097e-17
0.1 3.095794e-09 0 3.095794e-09 3.095794e-09
END

# "exact"
$series12 << END
1e-06 8.165e-20 0 8.165e-20 8.165e-20 # y is 0
0.0001 8.165e-20 0 8.165e-20 8.165e-20 # y is 0
END

set lmargin at screen 0.1444
set rmargin at screen 0.9611
set tmargin at screen 0.9267
set bmargin at screen 0.2933
unset key
set border lw 0.6*line
set tics scale 0.7, 0.35
set errorbars 0
set xtics offset 0, 0.2
set ytics offset 0.3, 0
set grid lc rgb "#dddddd" lw 0.4*line dt solid
set label "erdos-renyi-35  (demand=27)" noenhanced at screen 0.5528, 0.9633 center
set xrange [1.778279410e-01:5.623413252e-07]
set logscale x
set xtics ()
set xtics add ("10^{-6}" 1.0e-6 0)
set xtics add ("10^{-5}" 1.0e-5 0)
set xtics add ("10^{-4}" 1.0e-4 0)
set xtics add ("10^{-3}" 1.0e-3 0)
set xtics add ("10^{-2}" 1.0e-2 0)
set xtics add ("10^{-1}" 1.0e-1 0)
set label "ε" at screen 0.5528, 0.2100 center
set yrange [1.605603467e-20:9.565060291e-04]
set logscale y
set ytics ()
set ytics add ("10^{-16}" 1.0e-16 0)
set ytics add ("" 1.0e-15 1)
set ytics add ("10^{-14}" 1.0e-14 0)
set ytics add ("" 1.0e-13 1)
set ytics add ("10^{-12}" 1.0e-12 0)
set ytics add ("" 1.0e-11 1)
set ytics add ("10^{-10}" 1.0e-10 0)
set ytics add ("" 1.0e-9 1)
set ytics add ("10^{-8}" 1.0e-8 0)
set ytics add ("" 1.0e-7 1)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("" 1.0e-5 1)
set ytics add ("10^{-4}" 1.0e-4 0)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.6100 center rotate by 90
set object rectangle from graph 0, first 1.0737663e-17 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.0737663e-17 to graph 1, first 1.0737663e-17 nohead lw 0.5*line
set label "exact" at graph -0.02, first 4.1521596e-19 right
set arrow from screen 0.1911, 0.1533 to screen 0.2633, 0.1533 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.2272, 0.1533 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.2744, 0.1533
set arrow from screen 0.4322, 0.1533 to screen 0.5044, 0.1533 nohead lc rgb "#0072b2" lw line dt solid
set label "" at screen 0.4683, 0.1533 front point pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"
set label "pmc" noenhanced at screen 0.5156, 0.1533
set arrow from screen 0.6733, 0.1533 to screen 0.7456, 0.1533 nohead lc rgb "#3fa7dd" lw line dt solid
set label "" at screen 0.7094, 0.1533 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd"
set label "pmc-single" noenhanced at screen 0.7567, 0.1533
set arrow from screen 0.1911, 0.1133 to screen 0.2633, 0.1133 nohead lc rgb "#1b2a80" lw line dt solid
set label "" at screen 0.2272, 0.1133 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80"
set label "" at screen 0.2272, 0.1133 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "pmc-all" noenhanced at screen 0.2744, 0.1133
set arrow from screen 0.4322, 0.1133 to screen 0.5044, 0.1133 nohead lc rgb "#008b8b" lw line dt solid
set label "" at screen 0.4683, 0.1133 front point pt 7 ps 1*point lw 0.8*line lc rgb "#008b8b"
set label "" at screen 0.4683, 0.1133 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "pmc-dp" noenhanced at screen 0.5156, 0.1133
set arrow from screen 0.6733, 0.1133 to screen 0.7456, 0.1133 nohead lc rgb "#7b68ee" lw line dt solid
set label "" at screen 0.7094, 0.1133 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee"
set label "" at screen 0.7094, 0.1133 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "spectrum" noenhanced at screen 0.7567, 0.1133
set arrow from screen 0.1911, 0.0733 to screen 0.2633, 0.0733 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.2272, 0.0733 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.2744, 0.0733
set arrow from screen 0.4322, 0.0733 to screen 0.5044, 0.0733 nohead lc rgb "#e69f00" lw line dt solid
set label "" at screen 0.4683, 0.0733 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00"
set label "" at screen 0.4683, 0.0733 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "split-cp" noenhanced at screen 0.5156, 0.0733
set arrow from screen 0.6733, 0.0733 to screen 0.7456, 0.0733 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.7094, 0.0733 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.7094, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.7567, 0.0733
set arrow from screen 0.1911, 0.0333 to screen 0.2633, 0.0333 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.2272, 0.0333 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.2744, 0.0333
set arrow from screen 0.4322, 0.0333 to screen 0.5044, 0.0333 nohead lc rgb "#762a83" lw line dt solid
set label "" at screen 0.4683, 0.0333 front point pt 7 ps 1*point lw 0.8*line lc rgb "#762a83"
set label "" at screen 0.4683, 0.0333 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "auto" noenhanced at screen 0.5156, 0.0333
set arrow from screen 0.6733, 0.0333 to screen 0.7456, 0.0333 nohead lc rgb "#000000" lw line dt solid
set label "" at screen 0.7094, 0.0333 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000"
set label "" at screen 0.7094, 0.0333 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "exact" noenhanced at screen 0.7567, 0.0333

set terminal pdfcairo enhanced size 5in, 4.1667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "erdos-renyi-35-wnrv.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#008b8b" lw line dt solid, \
    $series6 using 1:2 with lines lc rgb "#7b68ee" lw line dt solid, \
    $series7 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series8 using 1:2 with lines lc rgb "#e69f00" lw line dt solid, \
    $series9 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series10 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series11 using 1:2 with lines lc rgb "#762a83" lw line dt solid, \
    $series12 using 1:2 with lines lc rgb "#000000" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#008b8b", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#762a83", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series12 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000", \
    $series12 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 600 font "sans-serif,16" background "white" linewidth 2
set output "erdos-renyi-35-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "erdos-renyi-35-wnrv.png"
replot
unset output
