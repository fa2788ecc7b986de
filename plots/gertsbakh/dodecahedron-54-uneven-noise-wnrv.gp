# From this folder, "gnuplot dodecahedron-54-uneven-noise-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "pmc"
$series1 << END
1e-06 3.552326e-05 0 3.552326e-05 3.552326e-05
1e-05 3.557737e-05 0 3.557737e-05 3.557737e-05
0.0001 3.76096e-05 0 3.76096e-05 3.76096e-05
0.001 4.047644e-05 0 4.047644e-05 4.047644e-05
0.01 3.773568e-05 0 3.773568e-05 3.773568e-05
0.1 1.091297e-05 0 1.091297e-05 1.091297e-05
0.15 6.979979e-06 0 6.979979e-06 6.979979e-06
END

set lmargin at screen 0.1444
set rmargin at screen 0.9611
set tmargin at screen 0.9167
set bmargin at screen 0.1970
unset key
set border lw 0.6*line
set tics scale 0.7, 0.35
set errorbars 0
set xtics offset 0, 0.2
set ytics offset 0.3, 0
set grid lc rgb "#dddddd" lw 0.4*line dt solid
set label "dodecahedron-54-uneven (noise)  (noise=0.5 demand=14)" noenhanced at screen 0.5528, 0.9583 center
set xrange [2.722048268e-01:5.510556214e-07]
set logscale x
set xtics ()
set xtics add ("10^{-6}" 1.0e-6 0)
set xtics add ("10^{-5}" 1.0e-5 0)
set xtics add ("10^{-4}" 1.0e-4 0)
set xtics add ("10^{-3}" 1.0e-3 0)
set xtics add ("10^{-2}" 1.0e-2 0)
set xtics add ("10^{-1}" 1.0e-1 0)
set label "ε" at screen 0.5528, 0.1023 center
set yrange [4.737271012e-06:5.963870859e-05]
set logscale y
set ytics ()
set ytics add ("5×10^{-6}" 5.0e-6 0)
set ytics add ("" 6.0e-6 1)
set ytics add ("" 7.0e-6 1)
set ytics add ("" 8.0e-6 1)
set ytics add ("" 9.0e-6 1)
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("2×10^{-5}" 2.0e-5 0)
set ytics add ("" 3.0e-5 1)
set ytics add ("" 4.0e-5 1)
set ytics add ("5×10^{-5}" 5.0e-5 0)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.5568 center rotate by 90
set arrow from screen 0.4744, 0.0379 to screen 0.5467, 0.0379 nohead lc rgb "#0072b2" lw line dt solid
set label "" at screen 0.5106, 0.0379 front point pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"
set label "pmc" noenhanced at screen 0.5578, 0.0379

set terminal pdfcairo enhanced size 5in, 3.6667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedron-54-uneven-noise-wnrv.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"

set terminal svg enhanced size 720, 528 font "sans-serif,16" background "white" linewidth 2
set output "dodecahedron-54-uneven-noise-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-54-uneven-noise-wnrv.png"
replot
unset output
