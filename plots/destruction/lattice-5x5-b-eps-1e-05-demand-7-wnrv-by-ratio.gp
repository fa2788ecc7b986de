# From this folder, "gnuplot lattice-5x5-b-eps-1e-05-demand-7-wnrv-by-ratio.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "split-dp:thresholds (varying)"
$series1 << END
0.01 0.002570866 0 0.002570866 0.002570866
0.1 0.002405941 0 0.002405941 0.002405941
1 0.0003789393 0 0.0003789393 0.0003789393
10 0.0001643838 0 0.0001643838 0.0001643838
100 2.511003e-05 0 2.511003e-05 2.511003e-05
1000 1.745516e-05 0 1.745516e-05 1.745516e-05
10000 1.027416e-05 0 1.027416e-05 1.027416e-05
END

# "crude"
$series2 << END
0.1 0.004480136 1 0.004480136 0.004480136 # no hits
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
set label "lattice-5x5-b  (eps=1e-05 demand=7)" noenhanced at screen 0.5528, 0.9583 center
set xrange [5.011872336e-03:1.995262315e+04]
set logscale x
set xtics ()
set xtics add ("0.01" 1.0e-2 0)
set xtics add ("0.1" 1.0e-1 0)
set xtics add ("1" 1.0e0 0)
set xtics add ("10" 1.0e1 0)
set xtics add ("100" 1.0e2 0)
set xtics add ("1000" 1.0e3 0)
set xtics add ("10000" 1.0e4 0)
set label "ratio" noenhanced at screen 0.5528, 0.1023 center
set yrange [7.795239794e-06:5.923606574e-03]
set logscale y
set ytics ()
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
set ytics add ("" 5.0e-4 1)
set ytics add ("" 6.0e-4 1)
set ytics add ("" 7.0e-4 1)
set ytics add ("" 8.0e-4 1)
set ytics add ("" 9.0e-4 1)
set ytics add ("10^{-3}" 1.0e-3 0)
set ytics add ("" 2.0e-3 1)
set ytics add ("" 3.0e-3 1)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.5568 center rotate by 90
set object rectangle from graph 0, first 3.3884117e-03 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 3.3884117e-03 to graph 1, first 3.3884117e-03 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 4.4801359e-03 right
set arrow from screen 0.0567, 0.0379 to screen 0.1289, 0.0379 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.0928, 0.0379 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.0928, 0.0379 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp:thresholds (varying)" noenhanced at screen 0.1400, 0.0379
set arrow from screen 0.5089, 0.0379 to screen 0.5811, 0.0379 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.5450, 0.0379 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.5922, 0.0379

set terminal pdfcairo enhanced size 5in, 3.6667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "lattice-5x5-b-eps-1e-05-demand-7-wnrv-by-ratio.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666"

set terminal svg enhanced size 720, 528 font "sans-serif,16" background "white" linewidth 2
set output "lattice-5x5-b-eps-1e-05-demand-7-wnrv-by-ratio.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-5x5-b-eps-1e-05-demand-7-wnrv-by-ratio.png"
replot
unset output
