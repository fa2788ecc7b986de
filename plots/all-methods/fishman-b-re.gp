# From this folder, "gnuplot fishman-b-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 2805.356 1 2805.356 2805.356 # no hits

0.0001 1002.575 1 1002.575 1002.575
0.01 13.24548 0 13.24548 13.24548
0.1 1.127125 0 1.127125 1.127125
END

# "split-dp"
$series2 << END
1e-06 334.0898 0 334.0898 334.0898
0.0001 36.44517 0 36.44517 36.44517
0.01 7.0088 0 7.0088 7.0088
0.1 1.12735 0 1.12735 1.12735
END

# "decomp"
$series3 << END
1e-06 0.03658675 0 0.03658675 0.03658675 # y is 0
0.0001 0.03658675 0 0.03658675 0.03658675 # y is 0
0.01 0.03658675 0 0.03658675 0.03658675 # y is 0

0.1 0.1023752 0 0.1023752 0.1023752
END

# "auto"
$series4 << END
1e-06 0.02070137 0 0.02070137 0.02070137 # y is 0
0.0001 0.02070137 0 0.02070137 0.02070137 # y is 0
0.01 0.02070137 0 0.02070137 0.02070137 # y is 0

0.1 0.1024093 0 0.1024093 0.1024093
END

# "exact"
$series5 << END
1e-06 0.01171317 0 0.01171317 0.01171317 # y is 0
0.0001 0.01171317 0 0.01171317 0.01171317 # y is 0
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
set label "fishman-b  (ratio=0.1 demand=15)" noenhanced at screen 0.5528, 0.9601 center
set xrange [1.778279410e-01:5.623413252e-07]
set logscale x
set xtics ()
set xtics add ("10^{-6}" 1.0e-6 0)
set xtics add ("10^{-5}" 1.0e-5 0)
set xtics add ("10^{-4}" 1.0e-4 0)
set xtics add ("10^{-3}" 1.0e-3 0)
set xtics add ("10^{-2}" 1.0e-2 0)
set xtics add ("10^{-1}" 1.0e-1 0)
set label "ε" at screen 0.5528, 0.1413 center
set yrange [6.627497835e-03:4.958070785e+03]
set logscale y
set ytics ()
set ytics add ("" 7.0e-2 1)
set ytics add ("" 8.0e-2 1)
set ytics add ("" 9.0e-2 1)
set ytics add ("0.1" 1.0e-1 0)
set ytics add ("" 2.0e-1 1)
set ytics add ("" 3.0e-1 1)
set ytics add ("" 4.0e-1 1)
set ytics add ("" 5.0e-1 1)
set ytics add ("" 6.0e-1 1)
set ytics add ("" 7.0e-1 1)
set ytics add ("" 8.0e-1 1)
set ytics add ("" 9.0e-1 1)
set ytics add ("1" 1.0e0 0)
set ytics add ("" 2.0e0 1)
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
set label "relative error of one sample" at screen 0.0250, 0.5761 center rotate by 90
set object rectangle from graph 0, first 6.4661928e-02 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 6.4661928e-02 to graph 1, first 6.4661928e-02 nohead lw 0.5*line
set label "exact" at graph -0.02, first 2.0701372e-02 right
set object rectangle from graph 0, first 1.5873153e+03 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.5873153e+03 to graph 1, first 1.5873153e+03 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 2.8053559e+03 right
set arrow from screen 0.2378, 0.0797 to screen 0.3100, 0.0797 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.2739, 0.0797 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.3211, 0.0797
set arrow from screen 0.4478, 0.0797 to screen 0.5200, 0.0797 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.4839, 0.0797 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.4839, 0.0797 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.5311, 0.0797
set arrow from screen 0.6578, 0.0797 to screen 0.7300, 0.0797 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.6939, 0.0797 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.7411, 0.0797
set arrow from screen 0.2378, 0.0362 to screen 0.3100, 0.0362 nohead lc rgb "#762a83" lw line dt solid
set label "" at screen 0.2739, 0.0362 front point pt 7 ps 1*point lw 0.8*line lc rgb "#762a83"
set label "" at screen 0.2739, 0.0362 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "auto" noenhanced at screen 0.3211, 0.0362
set arrow from screen 0.4478, 0.0362 to screen 0.5200, 0.0362 nohead lc rgb "#000000" lw line dt solid
set label "" at screen 0.4839, 0.0362 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000"
set label "" at screen 0.4839, 0.0362 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "exact" noenhanced at screen 0.5311, 0.0362
set label "" at screen 0.6939, 0.0362 front point pt 7 ps 1*point lw 0.8*line lc rgb "white"
set label "" at screen 0.6939, 0.0362 front point pt 6 ps 1*point lw 0.8*line lc rgb "black"
set label "unstable" noenhanced at screen 0.7411, 0.0362

set terminal pdfcairo enhanced size 5in, 3.8333in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "fishman-b-re.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#762a83" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#000000" lw line dt solid, \
    $series1 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series1 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#762a83", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 552 font "sans-serif,16" background "white" linewidth 2
set output "fishman-b-re.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "fishman-b-re.png"
replot
unset output
