# From this folder, "gnuplot lattice-4x4-flow-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 2.984215e-06 0 2.984215e-06 2.984215e-06
0.0001 2.989783e-06 0 2.989783e-06 2.989783e-06
0.01 3.817469e-06 0 3.817469e-06 3.817469e-06
0.1 2.818447e-06 0 2.818447e-06 2.818447e-06
END

# "pmc"
$series2 << END
1e-06 4.030912e-05 0 4.030912e-05 4.030912e-05
0.0001 4.267619e-05 0 4.267619e-05 4.267619e-05
0.01 5.23187e-05 0 5.23187e-05 5.23187e-05
0.1 1.568265e-05 0 1.568265e-05 1.568265e-05
END

# "pmc-single"
$series3 << END
1e-06 3.868747e-05 0 3.868747e-05 3.868747e-05
0.0001 3.534639e-05 0 3.534639e-05 3.534639e-05
0.01 3.90533e-05 0 3.90533e-05 3.90533e-05
0.1 2.164767e-05 0 2.164767e-05 2.164767e-05
END

# "pmc-all"
$series4 << END
1e-06 3.804135e-05 0 3.804135e-05 3.804135e-05
0.0001 2.942036e-05 0 2.942036e-05 2.942036e-05
0.01 2.200748e-05 0 2.200748e-05 2.200748e-05
0.1 1.348002e-05 0 1.348002e-05 1.348002e-05
END

# "gs"
$series5 << END
1e-06 3.797982e-05 0 3.797982e-05 3.797982e-05
0.0001 2.440886e-05 0 2.440886e-05 2.440886e-05
0.01 1.507953e-05 0 1.507953e-05 1.507953e-05
0.1 8.655786e-06 0 8.655786e-06 8.655786e-06
END

# "split-cp"
$series6 << END
1e-06 2.241192e-05 0 2.241192e-05 2.241192e-05
0.0001 1.32017e-05 0 1.32017e-05 1.32017e-05
0.01 6.502822e-06 0 6.502822e-06 6.502822e-06
0.1 5.773304e-06 0 5.773304e-06 5.773304e-06
END

# "split-dp"
$series7 << END
1e-06 1.953495e-05 0 1.953495e-05 1.953495e-05
0.0001 1.997749e-05 0 1.997749e-05 1.997749e-05
0.01 2.297912e-05 0 2.297912e-05 2.297912e-05
0.1 1.192843e-05 0 1.192843e-05 1.192843e-05
END

# "decomp"
$series8 << END
1e-06 1.572743e-19 0 1.572743e-19 1.572743e-19 # y is 0
0.0001 1.572743e-19 0 1.572743e-19 1.572743e-19 # y is 0

0.01 3.8446e-18 0 3.8446e-18 3.8446e-18
0.1 2.411342e-11 0 2.411342e-11 2.411342e-11
END

# "auto"
$series9 << END
1e-06 2.918466e-20 0 2.918466e-20 2.918466e-20 # y is 0
0.0001 2.918466e-20 0 2.918466e-20 2.918466e-20 # y is 0

0.01 3.893246e-18 0 3.893246e-18 3.893246e-18
0.1 2.598618e-11 0 2.598618e-11 2.598618e-11
END

# "exact"
$series10 << END
1e-06 5.415661e-21 0 5.415661e-21 5.415661e-21 # y is 0
0.0001 5.415661e-21 0 5.415661e-21 5.415661e-21 # y is 0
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
set label "lattice-4x4-flow  (demand=10)" noenhanced at screen 0.5528, 0.9633 center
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
set yrange [1.004959113e-21:2.373270703e-04]
set logscale y
set ytics ()
set ytics add ("10^{-18}" 1.0e-18 0)
set ytics add ("" 1.0e-17 1)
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
set object rectangle from graph 0, first 8.4754123e-19 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 8.4754123e-19 to graph 1, first 8.4754123e-19 nohead lw 0.5*line
set label "exact" at graph -0.02, first 2.9184658e-20 right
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
set arrow from screen 0.4322, 0.1133 to screen 0.5044, 0.1133 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.4683, 0.1133 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.5156, 0.1133
set arrow from screen 0.6733, 0.1133 to screen 0.7456, 0.1133 nohead lc rgb "#e69f00" lw line dt solid
set label "" at screen 0.7094, 0.1133 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00"
set label "" at screen 0.7094, 0.1133 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "split-cp" noenhanced at screen 0.7567, 0.1133
set arrow from screen 0.1911, 0.0733 to screen 0.2633, 0.0733 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.2272, 0.0733 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.2272, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.2744, 0.0733
set arrow from screen 0.4322, 0.0733 to screen 0.5044, 0.0733 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.4683, 0.0733 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.5156, 0.0733
set arrow from screen 0.6733, 0.0733 to screen 0.7456, 0.0733 nohead lc rgb "#762a83" lw line dt solid
set label "" at screen 0.7094, 0.0733 front point pt 7 ps 1*point lw 0.8*line lc rgb "#762a83"
set label "" at screen 0.7094, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "auto" noenhanced at screen 0.7567, 0.0733
set arrow from screen 0.1911, 0.0333 to screen 0.2633, 0.0333 nohead lc rgb "#000000" lw line dt solid
set label "" at screen 0.2272, 0.0333 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000"
set label "" at screen 0.2272, 0.0333 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "exact" noenhanced at screen 0.2744, 0.0333

set terminal pdfcairo enhanced size 5in, 4.1667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "lattice-4x4-flow-wnrv.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series6 using 1:2 with lines lc rgb "#e69f00" lw line dt solid, \
    $series7 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series8 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series9 using 1:2 with lines lc rgb "#762a83" lw line dt solid, \
    $series10 using 1:2 with lines lc rgb "#000000" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#762a83", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 600 font "sans-serif,16" background "white" linewidth 2
set output "lattice-4x4-flow-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-4x4-flow-wnrv.png"
replot
unset output
