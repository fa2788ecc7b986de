# From this folder, "gnuplot dodecahedron-flow-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "pmc"
$series1 << END
1e-13 10.99437 0 10.99437 10.99437
1e-12 11.20903 0 11.20903 11.20903
1e-11 11.40096 0 11.40096 11.40096
1e-10 11.89074 0 11.89074 11.89074
1e-09 12.16279 0 12.16279 12.16279
1e-08 12.65352 0 12.65352 12.65352
1e-07 13.66328 0 13.66328 13.66328
1e-06 14.70258 0 14.70258 14.70258
1e-05 16.0957 0 16.0957 16.0957
0.0001 18.61812 0 18.61812 18.61812
END

# "pmc-single"
$series2 << END
1e-13 9.21441 0 9.21441 9.21441
1e-12 9.33205 0 9.33205 9.33205
1e-11 9.409969 0 9.409969 9.409969
1e-10 9.499405 0 9.499405 9.499405
1e-09 9.641524 0 9.641524 9.641524
1e-08 9.805976 0 9.805976 9.805976
1e-07 10.06766 0 10.06766 10.06766
1e-06 10.43464 0 10.43464 10.43464
1e-05 10.97978 0 10.97978 10.97978
0.0001 12.03551 0 12.03551 12.03551
END

# "pmc-all"
$series3 << END
1e-13 4.508645 0 4.508645 4.508645
1e-12 4.504425 0 4.504425 4.504425
1e-11 4.51669 0 4.51669 4.51669
1e-10 4.541836 0 4.541836 4.541836
1e-09 4.568013 0 4.568013 4.568013
1e-08 4.559771 0 4.559771 4.559771
1e-07 4.681985 0 4.681985 4.681985
1e-06 4.783915 0 4.783915 4.783915
1e-05 4.816652 0 4.816652 4.816652
0.0001 5.011298 0 5.011298 5.011298
END

# "gs"
$series4 << END
1e-13 9.176648 0 9.176648 9.176648
1e-12 8.548947 0 8.548947 8.548947
1e-11 8.42771 0 8.42771 8.42771
1e-10 8.080053 0 8.080053 8.080053
1e-09 8.475872 0 8.475872 8.475872
1e-08 7.046662 0 7.046662 7.046662
1e-07 6.575165 0 6.575165 6.575165
1e-06 5.838802 0 5.838802 5.838802
1e-05 5.594329 0 5.594329 5.594329
0.0001 5.121291 0 5.121291 5.121291
END

# "crude"
$series5 << END
1e-13 36.50583 1 36.50583 36.50583 # no hits
1e-12 36.50583 1 36.50583 36.50583 # no hits
1e-11 36.50583 1 36.50583 36.50583 # no hits
1e-10 36.50583 1 36.50583 36.50583 # no hits
1e-09 36.50583 1 36.50583 36.50583 # no hits
1e-08 36.50583 1 36.50583 36.50583 # no hits
1e-07 36.50583 1 36.50583 36.50583 # no hits
1e-06 36.50583 1 36.50583 36.50583 # no hits
1e-05 36.50583 1 36.50583 36.50583 # no hits
0.0001 36.50583 1 36.50583 36.50583 # no hits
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
set label "dodecahedron-flow  (demand=5)" noenhanced at screen 0.5528, 0.9601 center
set xrange [2.818382931e-04:3.548133892e-14]
set logscale x
set xtics ()
set xtics add ("10^{-13}" 1.0e-13 0)
set xtics add ("10^{-12}" 1.0e-12 0)
set xtics add ("10^{-11}" 1.0e-11 0)
set xtics add ("10^{-10}" 1.0e-10 0)
set xtics add ("10^{-9}" 1.0e-9 0)
set xtics add ("10^{-8}" 1.0e-8 0)
set xtics add ("10^{-7}" 1.0e-7 0)
set xtics add ("10^{-6}" 1.0e-6 0)
set xtics add ("10^{-5}" 1.0e-5 0)
set xtics add ("10^{-4}" 1.0e-4 0)
set label "ε" at screen 0.5528, 0.1413 center
set yrange [2.580997264e+00:4.101445730e+01]
set logscale y
set ytics ()
set ytics add ("" 3.0e0 1)
set ytics add ("" 4.0e0 1)
set ytics add ("5" 5.0e0 0)
set ytics add ("" 6.0e0 1)
set ytics add ("" 7.0e0 1)
set ytics add ("" 8.0e0 1)
set ytics add ("" 9.0e0 1)
set ytics add ("10" 1.0e1 0)
set ytics add ("20" 2.0e1 0)
set ytics add ("" 3.0e1 1)
set label "relative error of one sample" at screen 0.0250, 0.5761 center rotate by 90
set object rectangle from graph 0, first 3.2492830e+01 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 3.2492830e+01 to graph 1, first 3.2492830e+01 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 3.6505832e+01 right
set arrow from screen 0.1911, 0.0797 to screen 0.2633, 0.0797 nohead lc rgb "#0072b2" lw line dt solid
set label "" at screen 0.2272, 0.0797 front point pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"
set label "pmc" noenhanced at screen 0.2744, 0.0797
set arrow from screen 0.4322, 0.0797 to screen 0.5044, 0.0797 nohead lc rgb "#3fa7dd" lw line dt solid
set label "" at screen 0.4683, 0.0797 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd"
set label "pmc-single" noenhanced at screen 0.5156, 0.0797
set arrow from screen 0.6733, 0.0797 to screen 0.7456, 0.0797 nohead lc rgb "#1b2a80" lw line dt solid
set label "" at screen 0.7094, 0.0797 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80"
set label "" at screen 0.7094, 0.0797 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "pmc-all" noenhanced at screen 0.7567, 0.0797
set arrow from screen 0.1911, 0.0362 to screen 0.2633, 0.0362 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.2272, 0.0362 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.2744, 0.0362
set arrow from screen 0.4322, 0.0362 to screen 0.5044, 0.0362 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.4683, 0.0362 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.5156, 0.0362

set terminal pdfcairo enhanced size 5in, 3.8333in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedron-flow-re.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00", \
    $series5 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666"

set terminal svg enhanced size 720, 552 font "sans-serif,16" background "white" linewidth 2
set output "dodecahedron-flow-re.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-flow-re.png"
replot
unset output
