# From this folder, "gnuplot fishman-a-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 8422.757 0 8422.757 8422.757
0.0001 84.02125 0 84.02125 84.02125
0.001 8.041749 0 8.041749 8.041749
END

# "split-dp"
$series2 << END
1e-06 177.4105 0 177.4105 177.4105
0.0001 18.80616 0 18.80616 18.80616
0.001 6.158215 0 6.158215 6.158215
END

# "decomp"
$series3 << END
1e-06 1.775829e-08 0 1.775829e-08 1.775829e-08 # y is 0
0.0001 1.775829e-08 0 1.775829e-08 1.775829e-08 # y is 0

0.001 2.320425e-07 0 2.320425e-07 2.320425e-07
END

# "auto"
$series4 << END
1e-06 4.5841e-09 0 4.5841e-09 4.5841e-09 # y is 0
0.0001 4.5841e-09 0 4.5841e-09 4.5841e-09 # y is 0

0.001 2.320297e-07 0 2.320297e-07 2.320297e-07
END

# "exact"
$series5 << END
1e-06 1.183334e-09 0 1.183334e-09 1.183334e-09 # y is 0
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
set label "fishman-a  (ratio=0.1 demand=15)" noenhanced at screen 0.5528, 0.9601 center
set xrange [1.412537545e-03:7.079457844e-07]
set logscale x
set xtics ()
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
set label "ε" at screen 0.5528, 0.1413 center
set yrange [3.054641554e-10:2.840859773e+04]
set logscale y
set ytics ()
set ytics add ("" 1.0e-7 1)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("" 1.0e-5 1)
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("" 1.0e-3 1)
set ytics add ("10^{-2}" 1.0e-2 0)
set ytics add ("" 1.0e-1 1)
set ytics add ("10^{0}" 1.0e0 0)
set ytics add ("" 1.0e1 1)
set ytics add ("10^{2}" 1.0e2 0)
set ytics add ("" 1.0e3 1)
set ytics add ("10^{4}" 1.0e4 0)
set label "relative error of one sample" at screen 0.0250, 0.5761 center rotate by 90
set object rectangle from graph 0, first 6.8793589e-08 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 6.8793589e-08 to graph 1, first 6.8793589e-08 nohead lw 0.5*line
set label "exact" at graph -0.02, first 4.5841003e-09 right
set arrow from screen 0.2528, 0.0797 to screen 0.3250, 0.0797 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.2889, 0.0797 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.3361, 0.0797
set arrow from screen 0.4528, 0.0797 to screen 0.5250, 0.0797 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.4889, 0.0797 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.4889, 0.0797 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.5361, 0.0797
set arrow from screen 0.6528, 0.0797 to screen 0.7250, 0.0797 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.6889, 0.0797 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.7361, 0.0797
set arrow from screen 0.2528, 0.0362 to screen 0.3250, 0.0362 nohead lc rgb "#762a83" lw line dt solid
set label "" at screen 0.2889, 0.0362 front point pt 7 ps 1*point lw 0.8*line lc rgb "#762a83"
set label "" at screen 0.2889, 0.0362 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "auto" noenhanced at screen 0.3361, 0.0362
set arrow from screen 0.4528, 0.0362 to screen 0.5250, 0.0362 nohead lc rgb "#000000" lw line dt solid
set label "" at screen 0.4889, 0.0362 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000"
set label "" at screen 0.4889, 0.0362 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "exact" noenhanced at screen 0.5361, 0.0362

set terminal pdfcairo enhanced size 5in, 3.8333in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "fishman-a-re.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#762a83" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#000000" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#762a83", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 552 font "sans-serif,16" background "white" linewidth 2
set output "fishman-a-re.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "fishman-a-re.png"
replot
unset output
