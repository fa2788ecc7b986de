# From this folder, "gnuplot erdos-renyi-eps-0p1-memory.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
103 28756 0 28756 28756
308 59460 0 59460 59460
964 178604 0 178604 178604
3212 584676 0 584676 584676
9995 1812688 0 1812688 1812688
END

# "pmc"
$series2 << END
103 24146 0 24146 24146
308 44680 0 44680 44680
964 130752 0 130752 130752
3212 425072 0 425072 425072
9995 1313946 0 1313946 1313946
END

# "pmc-single"
$series3 << END
103 24146 0 24146 24146
308 44680 0 44680 44680
964 130752 0 130752 130752
3212 425072 0 425072 425072
9995 1313946 0 1313946 1313946
END

# "pmc-all"
$series4 << END
103 28674 0 28674 28674
308 56878 0 56878 56878
964 168250 0 168250 168250
3212 548926 0 548926 548926
9995 1698772 0 1698772 1698772
END

# "spectrum"
$series5 << END
103 16952 0 16952 16952
308 21236 0 21236 21236
964 56124 0 56124 56124
3212 175028 0 175028 175028
9995 534612 0 534612 534612
END

# "split-dp"
$series6 << END
103 69944 0 69944 69944
308 158400 0 158400 158400
964 482840 0 482840 482840
3212 1589976 0 1589976 1589976
9995 4936568 0 4936568 4936568
END

# "cmc"
$series7 << END
103 44272 0 44272 44272
308 86828 0 86828 86828
964 250596 0 250596 250596
3212 809564 0 809564 809564
9995 2498812 0 2498812 2498812
END

# "zva"
$series8 << END
103 5.036757e+07 0 5.036757e+07 5.036757e+07
308 5.039389e+07 0 5.039389e+07 5.039389e+07
964 5.049702e+07 0 5.049702e+07 5.049702e+07
3212 5.084643e+07 0 5.084643e+07 5.084643e+07
9995 5.190576e+07 0 5.190576e+07 5.190576e+07
END

# "cmc-zva"
$series9 << END
103 5.036808e+07 0 5.036808e+07 5.036808e+07
308 5.039519e+07 0 5.039519e+07 5.039519e+07
964 5.050094e+07 0 5.050094e+07 5.050094e+07
3212 5.085935e+07 0 5.085935e+07 5.085935e+07
9995 5.194581e+07 0 5.194581e+07 5.194581e+07
END

# "wor"
$series10 << END
103 1253503 0 1253503 1253503
308 1202699 0 1202699 1202699
964 1283560 0 1283560 1283560
END

# "decomp"
$series11 << END
103 4.596792e+07 0 4.596792e+07 4.596792e+07
308 5.810404e+07 0 5.810404e+07 5.810404e+07
964 5.593577e+07 0 5.593577e+07 5.593577e+07
3212 2.962381e+07 0 2.962381e+07 2.962381e+07
9995 1.850286e+07 0 1.850286e+07 1.850286e+07
END

# "gs"
$series12 << END
103 804840 0 804840 804840
308 1309876 0 1309876 1309876
964 2963972 0 2963972 2963972
3212 8610060 0 8610060 8610060
9995 2.309351e+07 0 2.309351e+07 2.309351e+07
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
set label "erdos-renyi (eps=0.1)" noenhanced at screen 0.5528, 0.9633 center
set xrange [8.193886540e+01:1.256406218e+04]
set logscale x
set xtics ()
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
set label "links" at screen 0.5528, 0.2100 center
set yrange [1.128422342e+04:8.728820449e+07]
set logscale y
set ytics ()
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
set output "erdos-renyi-eps-0p1-memory.pdf"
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
set output "erdos-renyi-eps-0p1-memory.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "erdos-renyi-eps-0p1-memory.png"
replot
unset output
