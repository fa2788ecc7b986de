# From this folder, "gnuplot arpanet-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "cmc"
$series1 << END
1e-06 2.973822e-08 0 2.973822e-08 2.973822e-08
1e-05 2.987579e-08 0 2.987579e-08 2.987579e-08
0.001 3.431452e-08 0 3.431452e-08 3.431452e-08
0.1 2.042201e-08 0 2.042201e-08 2.042201e-08
END

# "zva"
$series2 << END
1e-06 7.006461e-08 0 7.006461e-08 7.006461e-08
1e-05 6.986259e-08 0 6.986259e-08 6.986259e-08
0.001 9.12951e-08 0 9.12951e-08 9.12951e-08
0.1 1.144472e-06 0 1.144472e-06 1.144472e-06
END

# "cmc-zva"
$series3 << END
1e-06 1.704692e-08 0 1.704692e-08 1.704692e-08
1e-05 1.706753e-08 0 1.706753e-08 1.706753e-08
0.001 2.396861e-08 0 2.396861e-08 2.396861e-08
0.1 1.156835e-06 0 1.156835e-06 1.156835e-06
END

# "crude"
$series4 << END
1e-06 0.0001378574 1 0.0001378574 0.0001378574 # no hits
1e-05 0.0001378574 1 0.0001378574 0.0001378574 # no hits

0.001 6.057897e-05 1 6.057897e-05 6.057897e-05
0.1 7.212532e-08 0 7.212532e-08 7.212532e-08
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
set label "arpanet" noenhanced at screen 0.5528, 0.9601 center
set xrange [1.778279410e-01:5.623413252e-07]
set logscale x
set xtics ()
set xtics add ("10^{-6}" 1.0e-6 0)
set xtics add ("10^{-5}" 1.0e-5 0)
set xtics add ("10^{-4}" 1.0e-4 0)
set xtics add ("10^{-3}" 1.0e-3 0)
set xtics add ("10^{-2}" 1.0e-2 0)
set xtics add ("10^{-1}" 1.0e-1 0)
set label "ε" at screen 0.5528, 0.1413 center
set yrange [1.132692856e-08:2.084512527e-04]
set logscale y
set ytics ()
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
set ytics add ("" 3.0e-5 1)
set ytics add ("" 4.0e-5 1)
set ytics add ("" 5.0e-5 1)
set ytics add ("" 6.0e-5 1)
set ytics add ("" 7.0e-5 1)
set ytics add ("" 8.0e-5 1)
set ytics add ("" 9.0e-5 1)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.5761 center rotate by 90
set object rectangle from graph 0, first 9.1170782e-05 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 9.1170782e-05 to graph 1, first 9.1170782e-05 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 1.3785740e-04 right
set arrow from screen 0.2378, 0.0797 to screen 0.3100, 0.0797 nohead lc rgb "#8fa31e" lw line dt solid
set label "" at screen 0.2739, 0.0797 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e"
set label "" at screen 0.2739, 0.0797 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc" noenhanced at screen 0.3211, 0.0797
set arrow from screen 0.4478, 0.0797 to screen 0.5200, 0.0797 nohead lc rgb "#009e73" lw line dt solid
set label "" at screen 0.4839, 0.0797 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73"
set label "zva" noenhanced at screen 0.5311, 0.0797
set arrow from screen 0.6578, 0.0797 to screen 0.7300, 0.0797 nohead lc rgb "#1b5e20" lw line dt solid
set label "" at screen 0.6939, 0.0797 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20"
set label "" at screen 0.6939, 0.0797 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc-zva" noenhanced at screen 0.7411, 0.0797
set arrow from screen 0.2378, 0.0362 to screen 0.3100, 0.0362 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.2739, 0.0362 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.3211, 0.0362
set label "" at screen 0.4839, 0.0362 front point pt 7 ps 1*point lw 0.8*line lc rgb "white"
set label "" at screen 0.4839, 0.0362 front point pt 6 ps 1*point lw 0.8*line lc rgb "black"
set label "unstable" noenhanced at screen 0.5311, 0.0362

set terminal pdfcairo enhanced size 5in, 3.8333in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "arpanet-wnrv.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#8fa31e" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#009e73" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#1b5e20" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e", \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series4 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series4 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"

set terminal svg enhanced size 720, 552 font "sans-serif,16" background "white" linewidth 2
set output "arpanet-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "arpanet-wnrv.png"
replot
unset output
