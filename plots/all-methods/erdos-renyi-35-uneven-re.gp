# From this folder, "gnuplot erdos-renyi-35-uneven-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 610.387 0 610.387 610.387
0.0001 61.03259 0 61.03259 61.03259
0.01 6.048505 0 6.048505 6.048505
0.1 1.74889 0 1.74889 1.74889
END

# "pmc"
$series2 << END
1e-06 5.060246 0 5.060246 5.060246
0.0001 4.925195 0 4.925195 4.925195
0.01 3.68086 0 3.68086 3.68086
0.1 1.51086 0 1.51086 1.51086
END

# "pmc-single"
$series3 << END
1e-06 5.063827 0 5.063827 5.063827
0.0001 4.925552 0 4.925552 4.925552
0.01 3.681275 0 3.681275 3.681275
0.1 1.510766 0 1.510766 1.510766
END

# "pmc-all"
$series4 << END
1e-06 4.892049 0 4.892049 4.892049
0.0001 4.778386 0 4.778386 4.778386
0.01 3.600046 0 3.600046 3.600046
0.1 1.497919 0 1.497919 1.497919
END

# "pmc-dp"
$series5 << END
1e-06 4.599792 0 4.599792 4.599792
0.0001 4.584895 0 4.584895 4.584895
0.01 3.574169 0 3.574169 3.574169
0.1 1.492986 0 1.492986 1.492986
END

# "gs"
$series6 << END
1e-06 4.02617 0 4.02617 4.02617
0.0001 3.514169 0 3.514169 3.514169
0.01 2.187812 0 2.187812 2.187812
0.1 1.418354 0 1.418354 1.418354
END

# "split-cp"
$series7 << END
1e-06 4.141532 0 4.141532 4.141532
0.0001 3.559759 0 3.559759 3.559759
0.01 2.352361 0 2.352361 2.352361
0.1 1.467027 0 1.467027 1.467027
END

# "split-dp"
$series8 << END
1e-06 609.1673 0 609.1673 609.1673
0.0001 60.92248 0 60.92248 60.92248
0.01 6.039904 0 6.039904 6.039904
0.1 1.745489 0 1.745489 1.745489
END

# "decomp"
$series9 << END
1e-06 0.0001122621 0 0.0001122621 0.0001122621 # y is 0
0.0001 0.0001122621 0 0.0001122621 0.0001122621 # y is 0
0.01 0.0001122621 0 0.0001122621 0.0001122621 # y is 0

0.1 0.000495088 0 0.000495088 0.000495088
END

# "auto"
$series10 << END
1e-06 5.139946e-05 0 5.139946e-05 5.139946e-05 # y is 0
0.0001 5.139946e-05 0 5.139946e-05 5.139946e-05 # y is 0
0.01 5.139946e-05 0 5.139946e-05 5.139946e-05 # y is 0

0.1 0.0004944061 0 0.0004944061 0.0004944061
END

# "exact"
$series11 << END
1e-06 2.353336e-05 0 2.353336e-05 2.353336e-05 # y is 0
0.0001 2.353336e-05 0 2.353336e-05 2.353336e-05 # y is 0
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
set label "erdos-renyi-35-uneven  (demand=27)" noenhanced at screen 0.5528, 0.9633 center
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
set yrange [1.077480205e-05:1.230782528e+03]
set logscale y
set ytics ()
set ytics add ("10^{-3}" 1.0e-3 0)
set ytics add ("10^{-2}" 1.0e-2 0)
set ytics add ("10^{-1}" 1.0e-1 0)
set ytics add ("10^{0}" 1.0e0 0)
set ytics add ("10^{1}" 1.0e1 0)
set ytics add ("10^{2}" 1.0e2 0)
set ytics add ("10^{3}" 1.0e3 0)
set label "relative error of one sample" at screen 0.0250, 0.6100 center rotate by 90
set object rectangle from graph 0, first 2.4519282e-04 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 2.4519282e-04 to graph 1, first 2.4519282e-04 nohead lw 0.5*line
set label "exact" at graph -0.02, first 5.1399456e-05 right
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
set output "erdos-renyi-35-uneven-re.pdf"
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
set output "erdos-renyi-35-uneven-re.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "erdos-renyi-35-uneven-re.png"
replot
unset output
