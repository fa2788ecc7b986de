# From this folder, "gnuplot lattice-eps-0p01-memory.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
24 12560 0 12560 12560
84 33092 0 33092 33092
264 56528 0 56528 56528
760 155280 0 155280 155280
2380 477060 0 477060 477060
7080 1409360 0 1409360 1409360
19800 3930640 0 3930640 3930640
END

# "pmc"
$series2 << END
24 11512 0 11512 11512
84 27916 0 27916 27916
264 40404 0 40404 40404
760 108052 0 108052 108052
2380 328776 0 328776 328776
7080 968772 0 968772 968772
19800 2700292 0 2700292 2700292
END

# "pmc-single"
$series3 << END
24 11512 0 11512 11512
84 27916 0 27916 27916
264 40404 0 40404 40404
760 108052 0 108052 108052
2380 328776 0 328776 328776
7080 968772 0 968772 968772
19800 2700292 0 2700292 2700292
END

# "pmc-all"
$series4 << END
24 13016 0 13016 13016
84 32174 0 32174 32174
264 51640 0 51640 51640
760 139672 0 139672 139672
2380 426862 0 426862 426862
7080 1259512 0 1259512 1259512
19800 3512152 0 3512152 3512152
END

# "spectrum"
$series5 << END
24 10400 0 10400 10400
84 22388 0 22388 22388
264 20384 0 20384 20384
760 49312 0 49312 49312
2380 143572 0 143572 143572
7080 416672 0 416672 416672
19800 1155232 0 1155232 1155232
END

# "split-dp"
$series6 << END
24 19384 0 19384 19384
84 52372 0 52372 52372
264 121692 0 121692 121692
760 338108 0 338108 338108
2380 1043656 0 1043656 1043656
7080 3088428 0 3088428 3088428
19800 8619148 0 8619148 8619148
END

# "cmc"
$series7 << END
24 18536 0 18536 18536
84 43244 0 43244 43244
264 83176 0 83176 83176
760 215912 0 215912 215912
2380 656524 0 656524 656524
7080 1925608 0 1925608 1925608
19800 5313128 0 5313128 5313128
END

# "zva"
$series8 << END
24 5.035406e+07 0 5.035406e+07 5.035406e+07
84 5.037357e+07 0 5.037357e+07 5.037357e+07
264 5.039622e+07 0 5.039622e+07 5.039622e+07
760 5.049006e+07 0 5.049006e+07 5.049006e+07
2380 5.079518e+07 0 5.079518e+07 5.079518e+07
7080 5.167806e+07 0 5.167806e+07 5.167806e+07
19800 5.406406e+07 0 5.406406e+07 5.406406e+07
END

# "cmc-zva"
$series9 << END
24 5.03542e+07 0 5.03542e+07 5.03542e+07
84 5.037395e+07 0 5.037395e+07 5.037395e+07
264 5.039733e+07 0 5.039733e+07 5.039733e+07
760 5.049315e+07 0 5.049315e+07 5.049315e+07
2380 5.080474e+07 0 5.080474e+07 5.080474e+07
7080 5.170643e+07 0 5.170643e+07 5.170643e+07
19800 5.414331e+07 0 5.414331e+07 5.414331e+07
END

# "wor"
$series10 << END
24 7298 0 7298 7298
84 1295925 0 1295925 1295925
264 1173415 0 1173415 1173415
760 1235999 0 1235999 1235999
2380 1537253 0 1537253 1537253
7080 2461327 0 2461327 2461327
19800 4973263 0 4973263 4973263
END

# "decomp"
$series11 << END
24 28797 0 28797 28797
84 6.38364e+07 0 6.38364e+07 6.38364e+07
264 4.535968e+07 0 4.535968e+07 4.535968e+07
760 5.084398e+07 0 5.084398e+07 5.084398e+07
2380 5.463459e+07 0 5.463459e+07 5.463459e+07
7080 5.576492e+07 0 5.576492e+07 5.576492e+07
19800 5.82361e+07 0 5.82361e+07 5.82361e+07
END

# "gs"
$series12 << END
24 603972 0 603972 603972
84 763744 0 763744 763744
264 1206336 0 1206336 1206336
760 2449016 0 2449016 2449016
2380 6532668 0 6532668 6532668
7080 1.836045e+07 0 1.836045e+07 1.836045e+07
19800 4.531308e+07 0 4.531308e+07 4.531308e+07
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
set label "lattice (eps=0.01)" noenhanced at screen 0.5528, 0.9633 center
set xrange [1.715491396e+01:2.770051782e+04]
set logscale x
set xtics ()
set xtics add ("" 2.0e1 1)
set xtics add ("" 3.0e1 1)
set xtics add ("" 4.0e1 1)
set xtics add ("" 5.0e1 1)
set xtics add ("" 6.0e1 1)
set xtics add ("" 7.0e1 1)
set xtics add ("" 8.0e1 1)
set xtics add ("" 9.0e1 1)
set xtics add ("100" 1.0e2 0)
set xtics add ("" 2.0e2 1)
set xtics add ("" 3.0e2 1)
set xtics add ("" 4.0e2 1)
set xtics add ("" 5.0e2 1)
set xtics add ("" 6.0e2 1)
set xtics add ("" 7.0e2 1)
set xtics add ("" 8.0e2 1)
set xtics add ("" 9.0e2 1)
set xtics add ("1000" 1.0e3 0)
set xtics add ("" 2.0e3 1)
set xtics add ("" 3.0e3 1)
set xtics add ("" 4.0e3 1)
set xtics add ("" 5.0e3 1)
set xtics add ("" 6.0e3 1)
set xtics add ("" 7.0e3 1)
set xtics add ("" 8.0e3 1)
set xtics add ("" 9.0e3 1)
set xtics add ("10000" 1.0e4 0)
set xtics add ("" 2.0e4 1)
set label "links" at screen 0.5528, 0.2100 center
set yrange [4.635649941e+03:1.004989690e+08]
set logscale y
set ytics ()
set ytics add ("" 5.0e3 1)
set ytics add ("" 6.0e3 1)
set ytics add ("" 7.0e3 1)
set ytics add ("" 8.0e3 1)
set ytics add ("" 9.0e3 1)
set ytics add ("10^{4}" 1.0e4 0)
set ytics add ("" 2.0e4 1)
set ytics add ("" 3.0e4 1)
set ytics add ("" 4.0e4 1)
set ytics add ("" 5.0e4 1)
set ytics add ("" 6.0e4 1)
set ytics add ("" 7.0e4 1)
set ytics add ("" 8.0e4 1)
set ytics add ("" 9.0e4 1)
set ytics add ("10^{5}" 1.0e5 0)
set ytics add ("" 2.0e5 1)
set ytics add ("" 3.0e5 1)
set ytics add ("" 4.0e5 1)
set ytics add ("" 5.0e5 1)
set ytics add ("" 6.0e5 1)
set ytics add ("" 7.0e5 1)
set ytics add ("" 8.0e5 1)
set ytics add ("" 9.0e5 1)
set ytics add ("10^{6}" 1.0e6 0)
set ytics add ("" 2.0e6 1)
set ytics add ("" 3.0e6 1)
set ytics add ("" 4.0e6 1)
set ytics add ("" 5.0e6 1)
set ytics add ("" 6.0e6 1)
set ytics add ("" 7.0e6 1)
set ytics add ("" 8.0e6 1)
set ytics add ("" 9.0e6 1)
set ytics add ("10^{7}" 1.0e7 0)
set ytics add ("" 2.0e7 1)
set ytics add ("" 3.0e7 1)
set ytics add ("" 4.0e7 1)
set ytics add ("" 5.0e7 1)
set ytics add ("" 6.0e7 1)
set ytics add ("" 7.0e7 1)
set ytics add ("" 8.0e7 1)
set ytics add ("" 9.0e7 1)
set ytics add ("10^{8}" 1.0e8 0)
set label "peak memory (bytes)" at screen 0.0250, 0.6100 center rotate by 90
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
set arrow from screen 0.4322, 0.1133 to screen 0.5044, 0.1133 nohead lc rgb "#7b68ee" lw line dt solid
set label "" at screen 0.4683, 0.1133 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee"
set label "" at screen 0.4683, 0.1133 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "spectrum" noenhanced at screen 0.5156, 0.1133
set arrow from screen 0.6733, 0.1133 to screen 0.7456, 0.1133 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.7094, 0.1133 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.7094, 0.1133 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.7567, 0.1133
set arrow from screen 0.1911, 0.0733 to screen 0.2633, 0.0733 nohead lc rgb "#8fa31e" lw line dt solid
set label "" at screen 0.2272, 0.0733 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e"
set label "" at screen 0.2272, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc" noenhanced at screen 0.2744, 0.0733
set arrow from screen 0.4322, 0.0733 to screen 0.5044, 0.0733 nohead lc rgb "#009e73" lw line dt solid
set label "" at screen 0.4683, 0.0733 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73"
set label "zva" noenhanced at screen 0.5156, 0.0733
set arrow from screen 0.6733, 0.0733 to screen 0.7456, 0.0733 nohead lc rgb "#1b5e20" lw line dt solid
set label "" at screen 0.7094, 0.0733 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20"
set label "" at screen 0.7094, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc-zva" noenhanced at screen 0.7567, 0.0733
set arrow from screen 0.1911, 0.0333 to screen 0.2633, 0.0333 nohead lc rgb "#cc79a7" lw line dt solid
set label "" at screen 0.2272, 0.0333 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#cc79a7"
set label "" at screen 0.2272, 0.0333 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "wor" noenhanced at screen 0.2744, 0.0333
set arrow from screen 0.4322, 0.0333 to screen 0.5044, 0.0333 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.4683, 0.0333 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.5156, 0.0333
set arrow from screen 0.6733, 0.0333 to screen 0.7456, 0.0333 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.7094, 0.0333 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.7567, 0.0333

set terminal pdfcairo enhanced size 5in, 4.1667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "lattice-eps-0p01-memory.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#7b68ee" lw line dt solid, \
    $series6 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series7 using 1:2 with lines lc rgb "#8fa31e" lw line dt solid, \
    $series8 using 1:2 with lines lc rgb "#009e73" lw line dt solid, \
    $series9 using 1:2 with lines lc rgb "#1b5e20" lw line dt solid, \
    $series10 using 1:2 with lines lc rgb "#cc79a7" lw line dt solid, \
    $series11 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series12 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#cc79a7", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b", \
    $series12 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"

set terminal svg enhanced size 720, 600 font "sans-serif,16" background "white" linewidth 2
set output "lattice-eps-0p01-memory.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-eps-0p01-memory.png"
replot
unset output
