# From this folder, "gnuplot lattice-6x6-flow-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 7.424291e-06 0 7.424291e-06 7.424291e-06
0.0001 7.50732e-06 0 7.50732e-06 7.50732e-06
0.01 1.216759e-05 0 1.216759e-05 1.216759e-05
0.1 6.357008e-06 0 6.357008e-06 6.357008e-06
END

# "pmc"
$series2 << END
1e-06 0.0002510643 0 0.0002510643 0.0002510643
0.0001 0.0002859496 0 0.0002859496 0.0002859496
0.01 0.0002676365 0 0.0002676365 0.0002676365
0.1 5.580863e-05 0 5.580863e-05 5.580863e-05
END

# "pmc-single"
$series3 << END
1e-06 0.0002158961 0 0.0002158961 0.0002158961
0.0001 0.0001950869 0 0.0001950869 0.0001950869
0.01 0.000227674 0 0.000227674 0.000227674
0.1 8.978823e-05 0 8.978823e-05 8.978823e-05
END

# "pmc-all"
$series4 << END
1e-06 0.0001536408 0 0.0001536408 0.0001536408
0.0001 0.0001158181 0 0.0001158181 0.0001158181
0.01 8.659584e-05 0 8.659584e-05 8.659584e-05
0.1 5.280337e-05 0 5.280337e-05 5.280337e-05
END

# "gs"
$series5 << END
1e-06 7.179297e-05 0 7.179297e-05 7.179297e-05
0.0001 4.581937e-05 0 4.581937e-05 4.581937e-05
0.01 3.731094e-05 0 3.731094e-05 3.731094e-05
0.1 2.503636e-05 0 2.503636e-05 2.503636e-05
END

# "split-cp"
$series6 << END
1e-06 3.766214e-05 0 3.766214e-05 3.766214e-05
0.0001 2.512135e-05 0 2.512135e-05 2.512135e-05
0.01 1.508278e-05 0 1.508278e-05 1.508278e-05
0.1 1.277783e-05 0 1.277783e-05 1.277783e-05
END

# "split-dp"
$series7 << END
1e-06 4.946856e-05 0 4.946856e-05 4.946856e-05
0.0001 4.914331e-05 0 4.914331e-05 4.914331e-05
0.01 5.443881e-05 0 5.443881e-05 5.443881e-05
0.1 3.071016e-05 0 3.071016e-05 3.071016e-05
END

# "decomp"
$series8 << END
1e-06 3.901808e-18 0 3.901808e-18 3.901808e-18 # y is 0
0.0001 3.901808e-18 0 3.901808e-18 3.901808e-18 # y is 0

0.01 8.253866e-17 0 8.253866e-17 8.253866e-17
0.1 2.955218e-11 0 2.955218e-11 2.955218e-11
END

# "auto"
$series9 << END
1e-06 7.813687e-19 0 7.813687e-19 7.813687e-19 # y is 0
0.0001 7.813687e-19 0 7.813687e-19 7.813687e-19 # y is 0

0.01 8.446552e-17 0 8.446552e-17 8.446552e-17
0.1 3.228149e-11 0 3.228149e-11 3.228149e-11
END

# "exact"
$series10 << END
1e-06 1.564754e-19 0 1.564754e-19 1.564754e-19 # y is 0
0.0001 1.564754e-19 0 1.564754e-19 1.564754e-19 # y is 0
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
set label "lattice-6x6-flow  (demand=10)" noenhanced at screen 0.5528, 0.9633 center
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
set yrange [3.133547165e-20:1.211354019e-03]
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
set ytics add ("" 1.0e-3 1)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.6100 center rotate by 90
set object rectangle from graph 0, first 1.9483895e-17 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.9483895e-17 to graph 1, first 1.9483895e-17 nohead lw 0.5*line
set label "exact" at graph -0.02, first 7.8136870e-19 right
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
set output "lattice-6x6-flow-wnrv.pdf"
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
set output "lattice-6x6-flow-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-6x6-flow-wnrv.png"
replot
unset output
