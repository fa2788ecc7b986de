# From this folder, "gnuplot lattice-5x5-b-ratio-0p1-demand-7-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "split-dp:thresholds (varying)"
$series1 << END
1e-06 395.2576 0 395.2576 395.2576
1e-05 108.9463 0 108.9463 108.9463
0.0001 37.13654 0 37.13654 37.13654
0.001 11.00927 0 11.00927 11.00927
0.01 4.173131 0 4.173131 4.173131
END

# "crude"
$series2 << END
1e-06 6160.397 1 6160.397 6160.397 # no hits
1e-05 6160.397 1 6160.397 6160.397 # no hits

0.0001 3162.278 1 3162.278 3162.278
0.001 223.3256 0 223.3256 223.3256
0.01 22.15754 0 22.15754 22.15754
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
set label "lattice-5x5-b  (ratio=0.1 demand=7)" noenhanced at screen 0.5528, 0.9601 center
set xrange [1.584893192e-02:6.309573445e-07]
set logscale x
set xtics ()
set xtics add ("" 7.0e-7 1)
set xtics add ("" 8.0e-7 1)
set xtics add ("" 9.0e-7 1)
set xtics add ("10^{-6}" 1.0e-6 0)
set xtics add ("" 2.0e-6 1)
set xtics add ("" 3.0e-6 1)
set xtics add ("" 4.0e-6 1)
set xtics add ("" 5.0e-6 1)
set xtics add ("" 6.0e-6 1)
set xtics add ("" 7.0e-6 1)
set xtics add ("" 8.0e-6 1)
set xtics add ("" 9.0e-6 1)
set xtics add ("10^{-5}" 1.0e-5 0)
set xtics add ("" 2.0e-5 1)
set xtics add ("" 3.0e-5 1)
set xtics add ("" 4.0e-5 1)
set xtics add ("" 5.0e-5 1)
set xtics add ("" 6.0e-5 1)
set xtics add ("" 7.0e-5 1)
set xtics add ("" 8.0e-5 1)
set xtics add ("" 9.0e-5 1)
set xtics add ("10^{-4}" 1.0e-4 0)
set xtics add ("" 2.0e-4 1)
set xtics add ("" 3.0e-4 1)
set xtics add ("" 4.0e-4 1)
set xtics add ("" 5.0e-4 1)
set xtics add ("" 6.0e-4 1)
set xtics add ("" 7.0e-4 1)
set xtics add ("" 8.0e-4 1)
set xtics add ("" 9.0e-4 1)
set xtics add ("10^{-3}" 1.0e-3 0)
set xtics add ("" 2.0e-3 1)
set xtics add ("" 3.0e-3 1)
set xtics add ("" 4.0e-3 1)
set xtics add ("" 5.0e-3 1)
set xtics add ("" 6.0e-3 1)
set xtics add ("" 7.0e-3 1)
set xtics add ("" 8.0e-3 1)
set xtics add ("" 9.0e-3 1)
set xtics add ("10^{-2}" 1.0e-2 0)
set label "ε" at screen 0.5528, 0.1413 center
set yrange [2.995609142e+00:8.614706674e+03]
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
set ytics add ("" 9.0e2 1)
set ytics add ("1000" 1.0e3 0)
set ytics add ("" 2.0e3 1)
set ytics add ("" 3.0e3 1)
set ytics add ("" 4.0e3 1)
set label "relative error of one sample" at screen 0.0250, 0.5761 center rotate by 90
set object rectangle from graph 0, first 4.4053142e+03 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 4.4053142e+03 to graph 1, first 4.4053142e+03 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 6.1603969e+03 right
set arrow from screen 0.0567, 0.0797 to screen 0.1289, 0.0797 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.0928, 0.0797 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.0928, 0.0797 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp:thresholds (varying)" noenhanced at screen 0.1400, 0.0797
set arrow from screen 0.5089, 0.0797 to screen 0.5811, 0.0797 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.5450, 0.0797 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.5922, 0.0797
set label "" at screen 0.0928, 0.0362 front point pt 7 ps 1*point lw 0.8*line lc rgb "white"
set label "" at screen 0.0928, 0.0362 front point pt 6 ps 1*point lw 0.8*line lc rgb "black"
set label "unstable" noenhanced at screen 0.1400, 0.0362

set terminal pdfcairo enhanced size 5in, 3.8333in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "lattice-5x5-b-ratio-0p1-demand-7-re.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"

set terminal svg enhanced size 720, 552 font "sans-serif,16" background "white" linewidth 2
set output "lattice-5x5-b-ratio-0p1-demand-7-re.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-5x5-b-ratio-0p1-demand-7-re.png"
replot
unset output
