# From this folder, "gnuplot dodecahedron-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "pmc-dp"
$series1 << END
0.0001 0.04519693 0 0.04519693 0.04519693
0.001 0.0442538 0 0.0442538 0.0442538
0.01 0.03609467 0 0.03609467 0.03609467
0.1 0.008145332 0 0.008145332 0.008145332
END

# "split-cp"
$series2 << END
0.0001 0.006799023 0 0.006799023 0.006799023
0.001 0.006124958 0 0.006124958 0.006124958
0.01 0.005263342 0 0.005263342 0.005263342
0.1 0.003466881 0 0.003466881 0.003466881
END

# "split-dp"
$series3 << END
0.0001 0.1067753 0 0.1067753 0.1067753
0.001 0.03145664 0 0.03145664 0.03145664
0.01 0.01822893 0 0.01822893 0.01822893
0.1 0.004140224 0 0.004140224 0.004140224
END

# "crude"
$series4 << END
0.0001 0.7290959 1 0.7290959 0.7290959 # no hits
0.001 0.7290959 1 0.7290959 0.7290959 # no hits

0.01 0.4472127 1 0.4472127 0.4472127
0.1 0.01895339 0 0.01895339 0.01895339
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
set yrange [2.719005719e-03:9.322370619e-01]
set logscale y
set ytics ()
set ytics add ("" 3.0e-3 1)
set ytics add ("" 4.0e-3 1)
set ytics add ("" 5.0e-3 1)
set ytics add ("" 6.0e-3 1)
set ytics add ("" 7.0e-3 1)
set ytics add ("" 8.0e-3 1)
set ytics add ("" 9.0e-3 1)
set ytics add ("0.01" 1.0e-2 0)
set ytics add ("" 2.0e-2 1)
set ytics add ("" 3.0e-2 1)
set ytics add ("" 4.0e-2 1)
set ytics add ("" 5.0e-2 1)
set ytics add ("" 6.0e-2 1)
set ytics add ("" 7.0e-2 1)
set ytics add ("" 8.0e-2 1)
set ytics add ("" 9.0e-2 1)
set ytics add ("0.1" 1.0e-1 0)
set ytics add ("" 2.0e-1 1)
set ytics add ("" 3.0e-1 1)
set ytics add ("" 4.0e-1 1)
set ytics add ("" 5.0e-1 1)
set label "relative error (n = 1000000)" at screen 0.0250, 0.5761 center rotate by 90
set object rectangle from graph 0, first 5.7022059e-01 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 5.7022059e-01 to graph 1, first 5.7022059e-01 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 7.2909585e-01 right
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
set output "dodecahedron-re.pdf"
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
set output "dodecahedron-re.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-re.png"
replot
unset output
