# From this folder, "gnuplot lattice-4x4-flow-eps-0p001-demand.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "pmc"
$series1 << END
1 1.433466e-09 0 1.275387e-09 1.626888e-09
2 7.089594e-09 0 6.397533e-09 7.905679e-09
3 1.911175e-08 1 1.729439e-08 2.149708e-08
4 4.904965e-08 0 4.458943e-08 5.445738e-08
5 1.059713e-07 0 9.731191e-08 1.167795e-07
6 2.229932e-07 0 2.079977e-07 2.402992e-07
7 4.425553e-07 0 4.170096e-07 4.716715e-07
8 8.852456e-07 0 8.38594e-07 9.386218e-07
9 0.0001121043 0 0.0001109402 0.0001132841
10 0.000299663 0 0.0002966518 0.0003027184
11 0.0006113278 0 0.0006058238 0.0006169074
12 0.001131446 0 0.001122477 0.001140524
13 0.001997801 0 0.001984005 0.002011735
14 0.003438975 0 0.003418286 0.00345984
15 0.005827225 0 0.005797056 0.005857604
16 0.009789741 0 0.009746446 0.009833282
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
set label "lattice-4x4-flow  (eps=0.001)" noenhanced at screen 0.5528, 0.9583 center
set xrange [2.500000000e-01:1.675000000e+01]
set xtics 5.000000000e+00, 5.000000000e+00, 1.675000000e+01
set label "demand" at screen 0.5528, 0.1023 center
set yrange [5.771506349e-10:2.172957844e-02]
set logscale y
set ytics ()
set ytics add ("10^{-9}" 1.0e-9 0)
set ytics add ("10^{-8}" 1.0e-8 0)
set ytics add ("10^{-7}" 1.0e-7 0)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("10^{-3}" 1.0e-3 0)
set ytics add ("10^{-2}" 1.0e-2 0)
set label "unreliability" at screen 0.0250, 0.5568 center rotate by 90
set arrow from screen 0.3428, 0.0379 to screen 0.4150, 0.0379 nohead lc rgb "#0072b2" lw line dt solid
set label "" at screen 0.3789, 0.0379 front point pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"
set label "pmc" noenhanced at screen 0.4261, 0.0379
set label "" at screen 0.5889, 0.0379 front point pt 7 ps 1*point lw 0.8*line lc rgb "white"
set label "" at screen 0.5889, 0.0379 front point pt 6 ps 1*point lw 0.8*line lc rgb "black"
set label "unstable" noenhanced at screen 0.6361, 0.0379

set terminal pdfcairo enhanced size 5in, 3.6667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "lattice-4x4-flow-eps-0p001-demand.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series1 using 1:2:4:5 with yerrorbars pt -1 lw 0.8*line lc rgb "#0072b2", \
    $series1 using 1:($3 == 1 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "white", \
    $series1 using 1:($3 == 1 ? $2 : NaN) with points pt 6 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"

set terminal svg enhanced size 720, 528 font "sans-serif,16" background "white" linewidth 2
set output "lattice-4x4-flow-eps-0p001-demand.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-4x4-flow-eps-0p001-demand.png"
replot
unset output
