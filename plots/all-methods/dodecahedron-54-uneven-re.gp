# From this folder, "gnuplot dodecahedron-54-uneven-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 1691.705 0 1691.705 1691.705
0.0001 169.0378 0 169.0378 169.0378
0.01 16.43872 0 16.43872 16.43872
0.1 4.155087 0 4.155087 4.155087
END

# "pmc"
$series2 << END
1e-06 4.983468 0 4.983468 4.983468
0.0001 5.464738 0 5.464738 5.464738
0.01 5.69833 0 5.69833 5.69833
0.1 2.799339 0 2.799339 2.799339
END

# "pmc-single"
$series3 << END
1e-06 4.984678 0 4.984678 4.984678
0.0001 5.463773 0 5.463773 5.463773
0.01 5.698062 0 5.698062 5.698062
0.1 2.799339 0 2.799339 2.799339
END

# "pmc-all"
$series4 << END
1e-06 4.670595 0 4.670595 4.670595
0.0001 5.131281 0 5.131281 5.131281
0.01 5.261135 0 5.261135 5.261135
0.1 2.773099 0 2.773099 2.773099
END

# "pmc-dp"
$series5 << END
1e-06 9.163411 0 9.163411 9.163411
0.0001 9.144499 0 9.144499 9.144499
0.01 7.597259 0 7.597259 7.597259
0.1 3.099269 0 3.099269 3.099269
END

# "gs"
$series6 << END
1e-06 4.642846 0 4.642846 4.642846
0.0001 3.874569 0 3.874569 3.874569
0.01 3.195148 0 3.195148 3.195148
0.1 2.052644 0 2.052644 2.052644
END

# "split-cp"
$series7 << END
1e-06 4.852495 0 4.852495 4.852495
0.0001 4.051678 0 4.051678 4.051678
0.01 3.182113 0 3.182113 3.182113
0.1 2.202938 0 2.202938 2.202938
END

# "split-dp"
$series8 << END
1e-06 1696.21 0 1696.21 1696.21
0.0001 169.0231 0 169.0231 169.0231
0.01 16.38203 0 16.38203 16.38203
0.1 4.150713 0 4.150713 4.150713
END

# "decomp"
$series9 << END
1e-06 7.260692e-06 0 7.260692e-06 7.260692e-06 # y is 0
0.0001 7.260692e-06 0 7.260692e-06 7.260692e-06 # y is 0
0.01 7.260692e-06 0 7.260692e-06 7.260692e-06 # y is 0

0.1 4.582715e-05 0 4.582715e-05 4.582715e-05
END

# "auto"
$series10 << END
1e-06 2.750675e-06 0 2.750675e-06 2.750675e-06 # y is 0
0.0001 2.750675e-06 0 2.750675e-06 2.750675e-06 # y is 0
0.01 2.750675e-06 0 2.750675e-06 2.750675e-06 # y is 0

0.1 4.580823e-05 0 4.580823e-05 4.580823e-05
END

# "exact"
$series11 << END
1e-06 1.042079e-06 0 1.042079e-06 1.042079e-06 # y is 0
0.0001 1.042079e-06 0 1.042079e-06 1.042079e-06 # y is 0
0.01 1.042079e-06 0 1.042079e-06 1.042079e-06 # y is 0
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
set label "dodecahedron-54-uneven  (demand=14)" noenhanced at screen 0.5528, 0.9633 center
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
set yrange [3.947860785e-07:4.054211820e+03]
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
set label "relative error of one sample" at screen 0.0250, 0.6100 center rotate by 90
set object rectangle from graph 0, first 1.9165348e-05 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.9165348e-05 to graph 1, first 1.9165348e-05 nohead lw 0.5*line
set label "exact" at graph -0.02, first 2.7506749e-06 right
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
set arrow from screen 0.6733, 0.1133 to screen 0.7456, 0.1133 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.7094, 0.1133 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.7567, 0.1133
set arrow from screen 0.1911, 0.0733 to screen 0.2633, 0.0733 nohead lc rgb "#e69f00" lw line dt solid
set label "" at screen 0.2272, 0.0733 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00"
set label "" at screen 0.2272, 0.0733 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "split-cp" noenhanced at screen 0.2744, 0.0733
set arrow from screen 0.4322, 0.0733 to screen 0.5044, 0.0733 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.4683, 0.0733 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.4683, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.5156, 0.0733
set arrow from screen 0.6733, 0.0733 to screen 0.7456, 0.0733 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.7094, 0.0733 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.7567, 0.0733
set arrow from screen 0.1911, 0.0333 to screen 0.2633, 0.0333 nohead lc rgb "#762a83" lw line dt solid
set label "" at screen 0.2272, 0.0333 front point pt 7 ps 1*point lw 0.8*line lc rgb "#762a83"
set label "" at screen 0.2272, 0.0333 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "auto" noenhanced at screen 0.2744, 0.0333
set arrow from screen 0.4322, 0.0333 to screen 0.5044, 0.0333 nohead lc rgb "#000000" lw line dt solid
set label "" at screen 0.4683, 0.0333 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000"
set label "" at screen 0.4683, 0.0333 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "exact" noenhanced at screen 0.5156, 0.0333

set terminal pdfcairo enhanced size 5in, 4.1667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedron-54-uneven-re.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#008b8b" lw line dt solid, \
    $series6 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series7 using 1:2 with lines lc rgb "#e69f00" lw line dt solid, \
    $series8 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series9 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series10 using 1:2 with lines lc rgb "#762a83" lw line dt solid, \
    $series11 using 1:2 with lines lc rgb "#000000" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#008b8b", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#762a83", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 600 font "sans-serif,16" background "white" linewidth 2
set output "dodecahedron-54-uneven-re.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-54-uneven-re.png"
replot
unset output
