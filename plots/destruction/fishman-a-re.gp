# From this folder, "gnuplot fishman-a-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "split-dp:thresholds (varying)"
$series1 << END
1e-07 421.4861 0 421.4861 421.4861
1e-06 139.1393 0 139.1393 139.1393
1e-05 46.4081 0 46.4081 46.4081
0.0001 18.60146 0 18.60146 18.60146
0.001 4.076512 0 4.076512 4.076512
END

# "crude"
$series2 << END
1e-07 1221.658 1 1221.658 1221.658 # no hits
1e-06 1221.658 1 1221.658 1221.658 # no hits

1e-05 725.4756 0 725.4756 725.4756
0.0001 84.66085 0 84.66085 84.66085
0.001 8.040561 0 8.040561 8.040561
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
set label "fishman-a  (ratio=0.1 demand=15)" noenhanced at screen 0.5528, 0.9583 center
set xrange [1.584893192e-03:6.309573445e-08]
set logscale x
set xtics ()
set xtics add ("" 7.0e-8 1)
set xtics add ("" 8.0e-8 1)
set xtics add ("" 9.0e-8 1)
set xtics add ("10^{-7}" 1.0e-7 0)
set xtics add ("" 2.0e-7 1)
set xtics add ("" 3.0e-7 1)
set xtics add ("" 4.0e-7 1)
set xtics add ("" 5.0e-7 1)
set xtics add ("" 6.0e-7 1)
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
set label "ε" at screen 0.5528, 0.1023 center
set yrange [3.146096533e+00:1.587667286e+03]
set logscale y
set ytics ()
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
set label "relative error of one sample" at screen 0.0250, 0.5568 center rotate by 90
set object rectangle from graph 0, first 9.4002521e+02 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 9.4002521e+02 to graph 1, first 9.4002521e+02 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 1.2216576e+03 right
set arrow from screen 0.0567, 0.0379 to screen 0.1289, 0.0379 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.0928, 0.0379 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.0928, 0.0379 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp:thresholds (varying)" noenhanced at screen 0.1400, 0.0379
set arrow from screen 0.5089, 0.0379 to screen 0.5811, 0.0379 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.5450, 0.0379 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.5922, 0.0379

set terminal pdfcairo enhanced size 5in, 3.6667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "fishman-a-re.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"

set terminal svg enhanced size 720, 528 font "sans-serif,16" background "white" linewidth 2
set output "fishman-a-re.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "fishman-a-re.png"
replot
unset output
