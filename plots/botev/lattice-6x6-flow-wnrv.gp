# From this folder, "gnuplot lattice-6x6-flow-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "pmc"
$series1 << END
1e-13 0.000305356 0 0.000305356 0.000305356
1e-12 0.0003087768 0 0.0003087768 0.0003087768
1e-11 0.0003009039 0 0.0003009039 0.0003009039
1e-10 0.0002827604 0 0.0002827604 0.0002827604
1e-09 0.0002706553 0 0.0002706553 0.0002706553
1e-08 0.0002739911 0 0.0002739911 0.0002739911
1e-07 0.0002666975 0 0.0002666975 0.0002666975
1e-06 0.0002482381 0 0.0002482381 0.0002482381
1e-05 0.0002424097 0 0.0002424097 0.0002424097
0.0001 0.0002874385 0 0.0002874385 0.0002874385
END

# "pmc-single"
$series2 << END
1e-13 0.0003344877 0 0.0003344877 0.0003344877
1e-12 0.0003153535 0 0.0003153535 0.0003153535
1e-11 0.0002902374 0 0.0002902374 0.0002902374
1e-10 0.0002761485 0 0.0002761485 0.0002761485
1e-09 0.0002623761 0 0.0002623761 0.0002623761
1e-08 0.0002449666 0 0.0002449666 0.0002449666
1e-07 0.0002277452 0 0.0002277452 0.0002277452
1e-06 0.0002159535 0 0.0002159535 0.0002159535
1e-05 0.0002006659 0 0.0002006659 0.0002006659
0.0001 0.0001957193 0 0.0001957193 0.0001957193
END

# "gs"
$series3 << END
1e-13 0.0001619321 0 0.0001619321 0.0001619321
1e-12 0.0001672072 0 0.0001672072 0.0001672072
1e-11 0.0001424918 0 0.0001424918 0.0001424918
1e-10 0.0001235068 0 0.0001235068 0.0001235068
1e-09 0.0001108241 0 0.0001108241 0.0001108241
1e-08 9.492615e-05 0 9.492615e-05 9.492615e-05
1e-07 8.261805e-05 0 8.261805e-05 8.261805e-05
1e-06 7.1253e-05 0 7.1253e-05 7.1253e-05
1e-05 6.023953e-05 0 6.023953e-05 6.023953e-05
0.0001 4.519184e-05 0 4.519184e-05 4.519184e-05
END

# "pmc-all"
$series4 << END
1e-13 0.0002881006 0 0.0002881006 0.0002881006
1e-12 0.000271494 0 0.000271494 0.000271494
1e-11 0.0002634454 0 0.0002634454 0.0002634454
1e-10 0.0002504351 0 0.0002504351 0.0002504351
1e-09 0.0002103225 0 0.0002103225 0.0002103225
1e-08 0.0001950445 0 0.0001950445 0.0001950445
1e-07 0.0001814664 0 0.0001814664 0.0001814664
1e-06 0.000154531 0 0.000154531 0.000154531
1e-05 0.0001369341 0 0.0001369341 0.0001369341
0.0001 0.000112337 0 0.000112337 0.000112337
END

# "crude"
$series5 << END
1e-13 0.0004863498 1 0.0004863498 0.0004863498 # no hits
1e-12 0.0004863498 1 0.0004863498 0.0004863498 # no hits
1e-11 0.0004863498 1 0.0004863498 0.0004863498 # no hits
1e-10 0.0004863498 1 0.0004863498 0.0004863498 # no hits
1e-09 0.0004863498 1 0.0004863498 0.0004863498 # no hits
1e-08 0.0004863498 1 0.0004863498 0.0004863498 # no hits
1e-07 0.0004863498 1 0.0004863498 0.0004863498 # no hits
1e-06 0.0004863498 1 0.0004863498 0.0004863498 # no hits

1e-05 1.068405e-05 0 1.068405e-05 1.068405e-05
0.0001 8.090651e-06 0 8.090651e-06 8.090651e-06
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
set yrange [6.716818794e-06:5.870803763e-04]
set logscale y
set ytics ()
set ytics add ("" 7.0e-6 1)
set ytics add ("" 8.0e-6 1)
set ytics add ("" 9.0e-6 1)
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("" 2.0e-5 1)
set ytics add ("" 3.0e-5 1)
set ytics add ("" 4.0e-5 1)
set ytics add ("" 5.0e-5 1)
set ytics add ("" 6.0e-5 1)
set ytics add ("" 7.0e-5 1)
set ytics add ("" 8.0e-5 1)
set ytics add ("" 9.0e-5 1)
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("" 2.0e-4 1)
set ytics add ("" 3.0e-4 1)
set ytics add ("" 4.0e-4 1)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.5761 center rotate by 90
set object rectangle from graph 0, first 4.0290251e-04 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 4.0290251e-04 to graph 1, first 4.0290251e-04 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 4.8634983e-04 right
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
set output "lattice-6x6-flow-wnrv.pdf"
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
set output "lattice-6x6-flow-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-6x6-flow-wnrv.png"
replot
unset output
