# From this folder, "gnuplot erdos-renyi-35-uneven-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "pmc"
$series1 << END
1e-06 0.0113927 0 0.0113927 0.0113927
1e-05 0.01126427 0 0.01126427 0.01126427
0.0001 0.01097648 0 0.01097648 0.01097648
0.001 0.01049399 0 0.01049399 0.01049399
0.01 0.0082545 0 0.0082545 0.0082545
0.1 0.003378247 0 0.003378247 0.003378247
0.15 0.002645578 0 0.002645578 0.002645578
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
set label "erdos-renyi-35-uneven  (demand=27)" noenhanced at screen 0.5528, 0.9583 center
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
set yrange [1.547296655e-03:1.947931079e-02]
set logscale y
set ytics ()
set ytics add ("0.002" 2.0e-3 0)
set ytics add ("" 3.0e-3 1)
set ytics add ("" 4.0e-3 1)
set ytics add ("0.005" 5.0e-3 0)
set ytics add ("" 6.0e-3 1)
set ytics add ("" 7.0e-3 1)
set ytics add ("" 8.0e-3 1)
set ytics add ("" 9.0e-3 1)
set ytics add ("0.01" 1.0e-2 0)
set label "relative error (n = 200000)" at screen 0.0250, 0.5568 center rotate by 90
set arrow from screen 0.4744, 0.0379 to screen 0.5467, 0.0379 nohead lc rgb "#0072b2" lw line dt solid
set label "" at screen 0.5106, 0.0379 front point pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"
set label "pmc" noenhanced at screen 0.5578, 0.0379

set terminal pdfcairo enhanced size 5in, 3.6667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "erdos-renyi-35-uneven-re.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"

set terminal svg enhanced size 720, 528 font "sans-serif,16" background "white" linewidth 2
set output "erdos-renyi-35-uneven-re.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "erdos-renyi-35-uneven-re.png"
replot
unset output
