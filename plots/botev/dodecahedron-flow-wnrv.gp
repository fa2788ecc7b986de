# From this folder, "gnuplot dodecahedron-flow-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "pmc"
$series1 << END
1e-13 7.45613e-05 0 7.45613e-05 7.45613e-05
1e-12 7.772972e-05 0 7.772972e-05 7.772972e-05
1e-11 8.073046e-05 0 8.073046e-05 8.073046e-05
1e-10 8.951937e-05 0 8.951937e-05 8.951937e-05
1e-09 9.417205e-05 0 9.417205e-05 9.417205e-05
1e-08 0.0001032737 0 0.0001032737 0.0001032737
1e-07 0.0001224249 0 0.0001224249 0.0001224249
1e-06 0.0001458137 0 0.0001458137 0.0001458137
1e-05 0.0001805852 0 0.0001805852 0.0001805852
0.0001 0.0002548078 0 0.0002548078 0.0002548078
END

# "pmc-single"
$series2 << END
1e-13 7.281154e-05 0 7.281154e-05 7.281154e-05
1e-12 7.354816e-05 0 7.354816e-05 7.354816e-05
1e-11 7.678394e-05 0 7.678394e-05 7.678394e-05
1e-10 8.084314e-05 0 8.084314e-05 8.084314e-05
1e-09 8.280006e-05 0 8.280006e-05 8.280006e-05
1e-08 8.722007e-05 0 8.722007e-05 8.722007e-05
1e-07 9.501159e-05 0 9.501159e-05 9.501159e-05
1e-06 0.0001050518 0 0.0001050518 0.0001050518
1e-05 0.0001226006 0 0.0001226006 0.0001226006
0.0001 0.0001635644 0 0.0001635644 0.0001635644
END

# "pmc-all"
$series3 << END
1e-13 3.559404e-05 0 3.559404e-05 3.559404e-05
1e-12 3.575324e-05 0 3.575324e-05 3.575324e-05
1e-11 3.628835e-05 0 3.628835e-05 3.628835e-05
1e-10 3.739837e-05 0 3.739837e-05 3.739837e-05
1e-09 3.953909e-05 0 3.953909e-05 3.953909e-05
1e-08 3.865845e-05 0 3.865845e-05 3.865845e-05
1e-07 4.169917e-05 0 4.169917e-05 4.169917e-05
1e-06 4.486825e-05 0 4.486825e-05 4.486825e-05
1e-05 4.760108e-05 0 4.760108e-05 4.760108e-05
0.0001 5.4518e-05 0 5.4518e-05 5.4518e-05
END

# "gs"
$series4 << END
1e-13 0.0006390457 0 0.0006390457 0.0006390457
1e-12 0.0005441351 0 0.0005441351 0.0005441351
1e-11 0.0004810047 0 0.0004810047 0.0004810047
1e-10 0.0004072334 0 0.0004072334 0.0004072334
1e-09 0.0003655678 0 0.0003655678 0.0003655678
1e-08 0.0002933221 0 0.0002933221 0.0002933221
1e-07 0.000238006 0 0.000238006 0.000238006
1e-06 0.0001892363 0 0.0001892363 0.0001892363
1e-05 0.0001615138 0 0.0001615138 0.0001615138
0.0001 0.0001191502 0 0.0001191502 0.0001191502
END

# "crude"
$series5 << END
1e-13 0.0008544136 1 0.0008544136 0.0008544136 # no hits
1e-12 0.0008544136 1 0.0008544136 0.0008544136 # no hits
1e-11 0.0008544136 1 0.0008544136 0.0008544136 # no hits
1e-10 0.0008544136 1 0.0008544136 0.0008544136 # no hits
1e-09 0.0008544136 1 0.0008544136 0.0008544136 # no hits
1e-08 0.0008544136 1 0.0008544136 0.0008544136 # no hits
1e-07 0.0008544136 1 0.0008544136 0.0008544136 # no hits
1e-06 0.0008544136 1 0.0008544136 0.0008544136 # no hits
1e-05 0.0008544136 1 0.0008544136 0.0008544136 # no hits
0.0001 0.0008544136 1 0.0008544136 0.0008544136 # no hits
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
set yrange [3.080842583e-05:9.887731682e-04]
set logscale y
set ytics ()
set ytics add ("" 4.0e-5 1)
set ytics add ("5×10^{-5}" 5.0e-5 0)
set ytics add ("" 6.0e-5 1)
set ytics add ("" 7.0e-5 1)
set ytics add ("" 8.0e-5 1)
set ytics add ("" 9.0e-5 1)
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("2×10^{-4}" 2.0e-4 0)
set ytics add ("" 3.0e-4 1)
set ytics add ("" 4.0e-4 1)
set ytics add ("5×10^{-4}" 5.0e-4 0)
set ytics add ("" 6.0e-4 1)
set ytics add ("" 7.0e-4 1)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.5761 center rotate by 90
set object rectangle from graph 0, first 7.3831153e-04 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 7.3831153e-04 to graph 1, first 7.3831153e-04 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 8.5441362e-04 right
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
set output "dodecahedron-flow-wnrv.pdf"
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
set output "dodecahedron-flow-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-flow-wnrv.png"
replot
unset output
