# From this folder, "gnuplot dodecahedron-flow-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 810470 1 810470 810470
0.0001 12131.86 0 12131.86 12131.86
0.01 113.1807 0 113.1807 113.1807
0.1 8.091717 0 8.091717 8.091717
END

# "pmc"
$series2 << END
1e-06 14.77889 0 14.77889 14.77889
0.0001 18.71316 0 18.71316 18.71316
0.01 21.30686 0 21.30686 21.30686
0.1 5.075293 0 5.075293 5.075293
END

# "pmc-single"
$series3 << END
1e-06 10.40403 0 10.40403 10.40403
0.0001 12.12774 0 12.12774 12.12774
0.01 14.25137 0 14.25137 14.25137
0.1 4.787913 0 4.787913 4.787913
END

# "pmc-all"
$series4 << END
1e-06 4.740297 0 4.740297 4.740297
0.0001 4.982365 0 4.982365 4.982365
0.01 5.288735 0 5.288735 5.288735
0.1 3.320801 0 3.320801 3.320801
END

# "gs"
$series5 << END
1e-06 5.819299 0 5.819299 5.819299
0.0001 5.136652 0 5.136652 5.136652
0.01 3.748406 0 3.748406 3.748406
0.1 2.673041 0 2.673041 2.673041
END

# "split-cp"
$series6 << END
1e-06 6.358634 0 6.358634 6.358634
0.0001 5.425262 0 5.425262 5.425262
0.01 4.775098 0 4.775098 4.775098
0.1 4.091077 0 4.091077 4.091077
END

# "split-dp"
$series7 << END
1e-06 1148.603 0 1148.603 1148.603
0.0001 154.382 0 154.382 154.382
0.01 21.04521 0 21.04521 21.04521
0.1 3.96601 0 3.96601 3.96601
END

# "decomp"
$series8 << END
1e-06 1.90086e-05 0 1.90086e-05 1.90086e-05 # y is 0
0.0001 1.90086e-05 0 1.90086e-05 1.90086e-05 # y is 0

0.01 0.0001972774 0 0.0001972774 0.0001972774
0.1 0.07968993 0 0.07968993 0.07968993
END

# "auto"
$series9 << END
1e-06 5.539949e-06 0 5.539949e-06 5.539949e-06 # y is 0
0.0001 5.539949e-06 0 5.539949e-06 5.539949e-06 # y is 0

0.01 0.0001973963 0 0.0001973963 0.0001973963
0.1 0.07969377 0 0.07969377 0.07969377
END

# "exact"
$series10 << END
1e-06 1.614587e-06 0 1.614587e-06 1.614587e-06 # y is 0
0.0001 1.614587e-06 0 1.614587e-06 1.614587e-06 # y is 0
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
set yrange [4.705622996e-07:2.451432274e+06]
set logscale y
set ytics ()
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("" 1.0e-3 1)
set ytics add ("10^{-2}" 1.0e-2 0)
set ytics add ("" 1.0e-1 1)
set ytics add ("10^{0}" 1.0e0 0)
set ytics add ("" 1.0e1 1)
set ytics add ("10^{2}" 1.0e2 0)
set ytics add ("" 1.0e3 1)
set ytics add ("10^{4}" 1.0e4 0)
set ytics add ("" 1.0e5 1)
set ytics add ("10^{6}" 1.0e6 0)
set label "relative error of one sample" at screen 0.0250, 0.6100 center rotate by 90
set object rectangle from graph 0, first 6.5222049e-05 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 6.5222049e-05 to graph 1, first 6.5222049e-05 nohead lw 0.5*line
set label "exact" at graph -0.02, first 5.5399492e-06 right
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
set output "dodecahedron-flow-re.pdf"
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
set output "dodecahedron-flow-re.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-flow-re.png"
replot
unset output
