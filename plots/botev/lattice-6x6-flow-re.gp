# From this folder, "gnuplot lattice-6x6-flow-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "pmc"
$series1 << END
1e-13 15.54393 0 15.54393 15.54393
1e-12 15.61845 0 15.61845 15.61845
1e-11 15.26004 0 15.26004 15.26004
1e-10 14.5625 0 14.5625 14.5625
1e-09 14.04313 0 14.04313 14.04313
1e-08 13.92462 0 13.92462 13.92462
1e-07 13.43463 0 13.43463 13.43463
1e-06 12.63326 0 12.63326 12.63326
1e-05 12.05897 0 12.05897 12.05897
0.0001 12.44565 0 12.44565 12.44565
END

# "pmc-single"
$series2 << END
1e-13 12.84734 0 12.84734 12.84734
1e-12 12.3661 0 12.3661 12.3661
1e-11 11.67446 0 11.67446 11.67446
1e-10 11.19356 0 11.19356 11.19356
1e-09 10.71109 0 10.71109 10.71109
1e-08 10.09843 0 10.09843 10.09843
1e-07 9.44287 0 9.44287 9.44287
1e-06 8.776462 0 8.776462 8.776462
1e-05 8.085257 0 8.085257 8.085257
0.0001 7.523297 0 7.523297 7.523297
END

# "gs"
$series3 << END
1e-13 6.160153 0 6.160153 6.160153
1e-12 6.930902 0 6.930902 6.930902
1e-11 6.3129 0 6.3129 6.3129
1e-10 5.905831 0 5.905831 5.905831
1e-09 5.616235 0 5.616235 5.616235
1e-08 5.161498 0 5.161498 5.161498
1e-07 4.993649 0 4.993649 4.993649
1e-06 4.778869 0 4.778869 4.778869
1e-05 4.421162 0 4.421162 4.421162
0.0001 3.651974 0 3.651974 3.651974
END

# "pmc-all"
$series4 << END
1e-13 7.142358 0 7.142358 7.142358
1e-12 6.89487 0 6.89487 6.89487
1e-11 6.7208 0 6.7208 6.7208
1e-10 6.506101 0 6.506101 6.506101
1e-09 5.88611 0 5.88611 5.88611
1e-08 5.584078 0 5.584078 5.584078
1e-07 5.318016 0 5.318016 5.318016
1e-06 4.797526 0 4.797526 4.797526
1e-05 4.33275 0 4.33275 4.33275
0.0001 3.844791 0 3.844791 3.844791
END

# "crude"
$series5 << END
1e-13 1039.424 1 1039.424 1039.424 # no hits
1e-12 1039.424 1 1039.424 1039.424 # no hits
1e-11 1039.424 1 1039.424 1039.424 # no hits
1e-10 1039.424 1 1039.424 1039.424 # no hits
1e-09 1039.424 1 1039.424 1039.424 # no hits
1e-08 1039.424 1 1039.424 1039.424 # no hits
1e-07 1039.424 1 1039.424 1039.424 # no hits
1e-06 1039.424 1 1039.424 1039.424 # no hits

1e-05 620.1729 0 620.1729 620.1729
0.0001 180.1847 0 180.1847 180.1847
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
set label "lattice-6x6-flow  (demand=10)" noenhanced at screen 0.5528, 0.9601 center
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
set yrange [2.825064920e+00:1.347639553e+03]
set logscale y
set ytics ()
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
set label "relative error of one sample" at screen 0.0250, 0.5761 center rotate by 90
set object rectangle from graph 0, first 8.0170028e+02 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 8.0170028e+02 to graph 1, first 8.0170028e+02 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 1.0394244e+03 right
set arrow from screen 0.1911, 0.0797 to screen 0.2633, 0.0797 nohead lc rgb "#0072b2" lw line dt solid
set label "" at screen 0.2272, 0.0797 front point pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"
set label "pmc" noenhanced at screen 0.2744, 0.0797
set arrow from screen 0.4322, 0.0797 to screen 0.5044, 0.0797 nohead lc rgb "#3fa7dd" lw line dt solid
set label "" at screen 0.4683, 0.0797 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd"
set label "pmc-single" noenhanced at screen 0.5156, 0.0797
set arrow from screen 0.6733, 0.0797 to screen 0.7456, 0.0797 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.7094, 0.0797 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.7567, 0.0797
set arrow from screen 0.1911, 0.0362 to screen 0.2633, 0.0362 nohead lc rgb "#1b2a80" lw line dt solid
set label "" at screen 0.2272, 0.0362 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80"
set label "" at screen 0.2272, 0.0362 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "pmc-all" noenhanced at screen 0.2744, 0.0362
set arrow from screen 0.4322, 0.0362 to screen 0.5044, 0.0362 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.4683, 0.0362 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.5156, 0.0362

set terminal pdfcairo enhanced size 5in, 3.8333in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "lattice-6x6-flow-re.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"

set terminal svg enhanced size 720, 552 font "sans-serif,16" background "white" linewidth 2
set output "lattice-6x6-flow-re.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-6x6-flow-re.png"
replot
unset output
