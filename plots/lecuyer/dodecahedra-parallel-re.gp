# From this folder, "gnuplot dodecahedra-parallel-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "zva"
$series1 << END
0.01 0.2921906 0 0.2921906 0.2921906
0.05 0.9223047 0 0.9223047 0.9223047
0.1 2.11451 0 2.11451 2.11451
END

# "crude"
$series2 << END
0.01 2563.261 1 2563.261 2563.261 # no hits
0.05 2563.261 1 2563.261 2563.261 # no hits
0.1 2563.261 1 2563.261 2563.261 # no hits
END

# "cmc"
$series3 << END
0.01 1118.034 0 1118.034 1118.034
0.05 496.2907 0 496.2907 496.2907
0.1 214.2725 0 214.2725 214.2725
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
set label "dodecahedra-parallel" noenhanced at screen 0.5528, 0.9583 center
set xrange [1.122018454e-01:8.912509381e-03]
set logscale x
set xtics ()
set xtics add ("" 9.0e-3 1)
set xtics add ("0.01" 1.0e-2 0)
set xtics add ("" 2.0e-2 1)
set xtics add ("" 3.0e-2 1)
set xtics add ("" 4.0e-2 1)
set xtics add ("" 5.0e-2 1)
set xtics add ("" 6.0e-2 1)
set xtics add ("" 7.0e-2 1)
set xtics add ("" 8.0e-2 1)
set xtics add ("" 9.0e-2 1)
set xtics add ("0.1" 1.0e-1 0)
set label "ε" at screen 0.5528, 0.1023 center
set yrange [1.934313536e-01:3.890373209e+03]
set logscale y
set ytics ()
set ytics add ("" 2.0e-1 1)
set ytics add ("" 3.0e-1 1)
set ytics add ("" 4.0e-1 1)
set ytics add ("" 5.0e-1 1)
set ytics add ("" 6.0e-1 1)
set ytics add ("" 7.0e-1 1)
set ytics add ("" 8.0e-1 1)
set ytics add ("" 9.0e-1 1)
set ytics add ("1" 1.0e0 0)
set ytics add ("" 2.0e0 1)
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
set label "relative error of one sample" at screen 0.0250, 0.5568 center rotate by 90
set object rectangle from graph 0, first 1.6888624e+03 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.6888624e+03 to graph 1, first 1.6888624e+03 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 2.5632606e+03 right
set arrow from screen 0.2944, 0.0379 to screen 0.3667, 0.0379 nohead lc rgb "#009e73" lw line dt solid
set label "" at screen 0.3306, 0.0379 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73"
set label "zva" noenhanced at screen 0.3778, 0.0379
set arrow from screen 0.4667, 0.0379 to screen 0.5389, 0.0379 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.5028, 0.0379 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.5500, 0.0379
set arrow from screen 0.6389, 0.0379 to screen 0.7111, 0.0379 nohead lc rgb "#8fa31e" lw line dt solid
set label "" at screen 0.6750, 0.0379 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e"
set label "" at screen 0.6750, 0.0379 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc" noenhanced at screen 0.7222, 0.0379

set terminal pdfcairo enhanced size 5in, 3.6667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedra-parallel-re.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#009e73" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#8fa31e" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 528 font "sans-serif,16" background "white" linewidth 2
set output "dodecahedra-parallel-re.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedra-parallel-re.png"
replot
unset output
