# From this folder, "gnuplot square-all-terminal-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "zva"
$series1 << END
0.0001 1.367612e-08 0 1.367612e-08 1.367612e-08
0.001 1.373237e-08 0 1.373237e-08 1.373237e-08
0.01 1.342196e-08 0 1.342196e-08 1.342196e-08
0.1 4.843442e-09 0 4.843442e-09 4.843442e-09
END

# "cmc"
$series2 << END
0.0001 7.934377e-06 0 7.934377e-06 7.934377e-06
0.001 8.548744e-07 0 8.548744e-07 8.548744e-07
0.01 1.033683e-07 0 1.033683e-07 1.033683e-07
0.1 1.050279e-08 0 1.050279e-08 1.050279e-08
END

# "crude"
$series3 << END
0.0001 3.381506e-05 1 3.381506e-05 3.381506e-05 # no hits

0.001 1.506034e-05 1 1.506034e-05 1.506034e-05
0.01 8.246911e-07 0 8.246911e-07 8.246911e-07
0.1 1.87935e-08 0 1.87935e-08 1.87935e-08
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
set label "square-all-terminal" noenhanced at screen 0.5528, 0.9583 center
set xrange [1.412537545e-01:7.079457844e-05]
set logscale x
set xtics ()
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
set xtics add ("" 2.0e-2 1)
set xtics add ("" 3.0e-2 1)
set xtics add ("" 4.0e-2 1)
set xtics add ("" 5.0e-2 1)
set xtics add ("" 6.0e-2 1)
set xtics add ("" 7.0e-2 1)
set xtics add ("" 8.0e-2 1)
set xtics add ("" 9.0e-2 1)
set xtics add ("10^{-1}" 1.0e-1 0)
set label "ε" at screen 0.5528, 0.1023 center
set yrange [3.239813905e-09:5.078686973e-05]
set logscale y
set ytics ()
set ytics add ("" 4.0e-9 1)
set ytics add ("" 5.0e-9 1)
set ytics add ("" 6.0e-9 1)
set ytics add ("" 7.0e-9 1)
set ytics add ("" 8.0e-9 1)
set ytics add ("" 9.0e-9 1)
set ytics add ("10^{-8}" 1.0e-8 0)
set ytics add ("" 2.0e-8 1)
set ytics add ("" 3.0e-8 1)
set ytics add ("" 4.0e-8 1)
set ytics add ("" 5.0e-8 1)
set ytics add ("" 6.0e-8 1)
set ytics add ("" 7.0e-8 1)
set ytics add ("" 8.0e-8 1)
set ytics add ("" 9.0e-8 1)
set ytics add ("10^{-7}" 1.0e-7 0)
set ytics add ("" 2.0e-7 1)
set ytics add ("" 3.0e-7 1)
set ytics add ("" 4.0e-7 1)
set ytics add ("" 5.0e-7 1)
set ytics add ("" 6.0e-7 1)
set ytics add ("" 7.0e-7 1)
set ytics add ("" 8.0e-7 1)
set ytics add ("" 9.0e-7 1)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("" 2.0e-6 1)
set ytics add ("" 3.0e-6 1)
set ytics add ("" 4.0e-6 1)
set ytics add ("" 5.0e-6 1)
set ytics add ("" 6.0e-6 1)
set ytics add ("" 7.0e-6 1)
set ytics add ("" 8.0e-6 1)
set ytics add ("" 9.0e-6 1)
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("" 2.0e-5 1)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.5568 center rotate by 90
set object rectangle from graph 0, first 2.2514837e-05 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 2.2514837e-05 to graph 1, first 2.2514837e-05 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 3.3815057e-05 right
set arrow from screen 0.1211, 0.0379 to screen 0.1933, 0.0379 nohead lc rgb "#009e73" lw line dt solid
set label "" at screen 0.1572, 0.0379 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73"
set label "zva" noenhanced at screen 0.2044, 0.0379
set arrow from screen 0.3311, 0.0379 to screen 0.4033, 0.0379 nohead lc rgb "#8fa31e" lw line dt solid
set label "" at screen 0.3672, 0.0379 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e"
set label "" at screen 0.3672, 0.0379 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc" noenhanced at screen 0.4144, 0.0379
set arrow from screen 0.5411, 0.0379 to screen 0.6133, 0.0379 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.5772, 0.0379 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.6244, 0.0379
set label "" at screen 0.7872, 0.0379 front point pt 7 ps 1*point lw 0.8*line lc rgb "white"
set label "" at screen 0.7872, 0.0379 front point pt 6 ps 1*point lw 0.8*line lc rgb "black"
set label "unstable" noenhanced at screen 0.8344, 0.0379

set terminal pdfcairo enhanced size 5in, 3.6667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "square-all-terminal-wnrv.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#009e73" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#8fa31e" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series3 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series3 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"

set terminal svg enhanced size 720, 528 font "sans-serif,16" background "white" linewidth 2
set output "square-all-terminal-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "square-all-terminal-wnrv.png"
replot
unset output
