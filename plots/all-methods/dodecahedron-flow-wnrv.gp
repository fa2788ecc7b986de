# From this folder, "gnuplot dodecahedron-flow-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 0.5988808 1 0.5988808 0.5988808
0.0001 0.01360033 0 0.01360033 0.01360033
0.01 0.0001833462 0 0.0001833462 0.0001833462
0.1 1.262675e-05 0 1.262675e-05 1.262675e-05
END

# "pmc"
$series2 << END
1e-06 0.0001481361 0 0.0001481361 0.0001481361
0.0001 0.0002594345 0 0.0002594345 0.0002594345
0.01 0.0004469663 0 0.0004469663 0.0004469663
0.1 3.892185e-05 0 3.892185e-05 3.892185e-05
END

# "pmc-single"
$series3 << END
1e-06 0.0001041003 0 0.0001041003 0.0001041003
0.0001 0.0001592017 0 0.0001592017 0.0001592017
0.01 0.0003076053 0 0.0003076053 0.0003076053
0.1 5.310801e-05 0 5.310801e-05 5.310801e-05
END

# "pmc-all"
$series4 << END
1e-06 4.426214e-05 0 4.426214e-05 4.426214e-05
0.0001 5.486343e-05 0 5.486343e-05 5.486343e-05
0.01 7.837214e-05 0 7.837214e-05 7.837214e-05
0.1 4.439293e-05 0 4.439293e-05 4.439293e-05
END

# "gs"
$series5 << END
1e-06 0.0001942438 0 0.0001942438 0.0001942438
0.0001 0.0001228765 0 0.0001228765 0.0001228765
0.01 6.793288e-05 0 6.793288e-05 6.793288e-05
0.1 2.947672e-05 0 2.947672e-05 2.947672e-05
END

# "split-cp"
$series6 << END
1e-06 9.852171e-05 0 9.852171e-05 9.852171e-05
0.0001 5.817678e-05 0 5.817678e-05 5.817678e-05
0.01 3.651823e-05 0 3.651823e-05 3.651823e-05
0.1 2.403244e-05 0 2.403244e-05 2.403244e-05
END

# "split-dp"
$series7 << END
1e-06 5.651187e-05 0 5.651187e-05 5.651187e-05
0.0001 5.595352e-05 0 5.595352e-05 5.595352e-05
0.01 8.624827e-05 0 8.624827e-05 8.624827e-05
0.1 3.101676e-05 0 3.101676e-05 3.101676e-05
END

# "decomp"
$series8 << END
1e-06 7.45027e-15 0 7.45027e-15 7.45027e-15 # y is 0
0.0001 7.45027e-15 0 7.45027e-15 7.45027e-15 # y is 0

0.01 1.590014e-13 0 1.590014e-13 1.590014e-13
0.1 3.833687e-08 0 3.833687e-08 3.833687e-08
END

# "auto"
$series9 << END
1e-06 1.485046e-15 0 1.485046e-15 1.485046e-15 # y is 0
0.0001 1.485046e-15 0 1.485046e-15 1.485046e-15 # y is 0

0.01 1.658196e-13 0 1.658196e-13 1.658196e-13
0.1 4.403572e-08 0 4.403572e-08 4.403572e-08
END

# "exact"
$series10 << END
1e-06 2.96011e-16 0 2.96011e-16 2.96011e-16 # y is 0
0.0001 2.96011e-16 0 2.96011e-16 2.96011e-16 # y is 0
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
set label "dodecahedron-flow  (demand=5)" noenhanced at screen 0.5528, 0.9633 center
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
set yrange [5.900323246e-17:2.547635775e+00]
set logscale y
set ytics ()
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
set ytics add ("" 1.0e-3 1)
set ytics add ("10^{-2}" 1.0e-2 0)
set ytics add ("" 1.0e-1 1)
set ytics add ("10^{0}" 1.0e0 0)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.6100 center rotate by 90
set object rectangle from graph 0, first 3.7376968e-14 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 3.7376968e-14 to graph 1, first 3.7376968e-14 nohead lw 0.5*line
set label "exact" at graph -0.02, first 1.4850461e-15 right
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
set label "" at screen 0.4683, 0.0333 front point pt 7 ps 1*point lw 0.8*line lc rgb "white"
set label "" at screen 0.4683, 0.0333 front point pt 6 ps 1*point lw 0.8*line lc rgb "black"
set label "unstable" noenhanced at screen 0.5156, 0.0333

set terminal pdfcairo enhanced size 5in, 4.1667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedron-flow-wnrv.pdf"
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
    $series1 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series1 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666", \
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
set output "dodecahedron-flow-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-flow-wnrv.png"
replot
unset output
