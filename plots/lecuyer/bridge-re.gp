# From this folder, "gnuplot bridge-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "zva"
$series1 << END
0.0001 3.132961e-06 0 3.132961e-06 3.132961e-06
0.001 9.99763e-06 0 9.99763e-06 9.99763e-06
0.01 3.073833e-05 0 3.073833e-05 3.073833e-05
0.1 7.626171e-05 0 7.626171e-05 7.626171e-05
END

# "cmc"
$series2 << END
0.0001 0.0003160357 0 0.0003160357 0.0003160357
0.001 0.0003155085 0 0.0003155085 0.0003155085
0.01 0.0003099 0 0.0003099 0.0003099
0.1 0.0002601735 0 0.0002601735 0.0002601735
END

# "crude"
$series3 << END
0.0001 0.6529035 1 0.6529035 0.6529035 # no hits

0.001 0.2132005 0 0.2132005 0.2132005
0.01 0.02240331 0 0.02240331 0.02240331
0.1 0.002132753 0 0.002132753 0.002132753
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
set label "bridge" noenhanced at screen 0.5528, 0.9583 center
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
set yrange [1.796028745e-06:1.146220504e+00]
set logscale y
set ytics ()
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("10^{-3}" 1.0e-3 0)
set ytics add ("10^{-2}" 1.0e-2 0)
set ytics add ("10^{-1}" 1.0e-1 0)
set label "relative error (n = 10000000)" at screen 0.0250, 0.5568 center rotate by 90
set object rectangle from graph 0, first 3.7190316e-01 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 3.7190316e-01 to graph 1, first 3.7190316e-01 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 6.5290353e-01 right
set arrow from screen 0.2944, 0.0379 to screen 0.3667, 0.0379 nohead lc rgb "#009e73" lw line dt solid
set label "" at screen 0.3306, 0.0379 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73"
set label "zva" noenhanced at screen 0.3778, 0.0379
set arrow from screen 0.4667, 0.0379 to screen 0.5389, 0.0379 nohead lc rgb "#8fa31e" lw line dt solid
set label "" at screen 0.5028, 0.0379 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e"
set label "" at screen 0.5028, 0.0379 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc" noenhanced at screen 0.5500, 0.0379
set arrow from screen 0.6389, 0.0379 to screen 0.7111, 0.0379 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.6750, 0.0379 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.7222, 0.0379

set terminal pdfcairo enhanced size 5in, 3.6667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "bridge-re.pdf"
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
set output "bridge-re.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "bridge-re.png"
replot
unset output
