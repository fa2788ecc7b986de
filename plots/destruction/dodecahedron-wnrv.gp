# From this folder, "gnuplot dodecahedron-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "pmc-dp"
$series1 << END
0.0001 0.0009287259 0 0.0009287259 0.0009287259
0.001 0.0008905149 0 0.0008905149 0.0008905149
0.01 0.0005949558 0 0.0005949558 0.0005949558
0.1 3.013235e-05 0 3.013235e-05 3.013235e-05
END

# "split-cp"
$series2 << END
0.0001 0.0001518932 0 0.0001518932 0.0001518932
0.001 0.0001089052 0 0.0001089052 0.0001089052
0.01 6.623741e-05 0 6.623741e-05 6.623741e-05
0.1 2.066716e-05 0 2.066716e-05 2.066716e-05
END

# "split-dp"
$series3 << END
0.0001 0.0003163414 0 0.0003163414 0.0003163414
0.001 4.804634e-05 0 4.804634e-05 4.804634e-05
0.01 3.703749e-05 0 3.703749e-05 3.703749e-05
0.1 1.891681e-05 0 1.891681e-05 1.891681e-05
END

# "crude"
$series4 << END
0.0001 0.001670582 1 0.001670582 0.001670582 # no hits
0.001 0.001670582 1 0.001670582 0.001670582 # no hits

0.01 0.0007610836 1 0.0007610836 0.0007610836
0.1 2.708041e-06 0 2.708041e-06 2.708041e-06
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
set label "dodecahedron" noenhanced at screen 0.5528, 0.9601 center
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
set label "ε" at screen 0.5528, 0.1413 center
set yrange [2.022523410e-06:2.244328875e-03]
set logscale y
set ytics ()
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
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.5761 center rotate by 90
set object rectangle from graph 0, first 1.2435098e-03 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.2435098e-03 to graph 1, first 1.2435098e-03 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 1.6705822e-03 right
set arrow from screen 0.2378, 0.0797 to screen 0.3100, 0.0797 nohead lc rgb "#008b8b" lw line dt solid
set label "" at screen 0.2739, 0.0797 front point pt 7 ps 1*point lw 0.8*line lc rgb "#008b8b"
set label "" at screen 0.2739, 0.0797 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "pmc-dp" noenhanced at screen 0.3211, 0.0797
set arrow from screen 0.4478, 0.0797 to screen 0.5200, 0.0797 nohead lc rgb "#e69f00" lw line dt solid
set label "" at screen 0.4839, 0.0797 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00"
set label "" at screen 0.4839, 0.0797 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "split-cp" noenhanced at screen 0.5311, 0.0797
set arrow from screen 0.6578, 0.0797 to screen 0.7300, 0.0797 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.6939, 0.0797 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.6939, 0.0797 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.7411, 0.0797
set arrow from screen 0.2378, 0.0362 to screen 0.3100, 0.0362 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.2739, 0.0362 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.3211, 0.0362
set label "" at screen 0.4839, 0.0362 front point pt 7 ps 1*point lw 0.8*line lc rgb "white"
set label "" at screen 0.4839, 0.0362 front point pt 6 ps 1*point lw 0.8*line lc rgb "black"
set label "unstable" noenhanced at screen 0.5311, 0.0362

set terminal pdfcairo enhanced size 5in, 3.8333in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedron-wnrv.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#008b8b" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#e69f00" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#008b8b", \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series4 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series4 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"

set terminal svg enhanced size 720, 552 font "sans-serif,16" background "white" linewidth 2
set output "dodecahedron-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-wnrv.png"
replot
unset output
