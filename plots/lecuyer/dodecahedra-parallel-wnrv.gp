# From this folder, "gnuplot dodecahedra-parallel-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "zva"
$series1 << END
0.01 8.458134e-09 0 8.458134e-09 8.458134e-09
0.05 1.87846e-07 0 1.87846e-07 1.87846e-07
0.1 1.807e-06 0 1.807e-06 1.807e-06
END

# "crude"
$series2 << END
0.01 0.1242387 1 0.1242387 0.1242387 # no hits
0.05 0.1242387 1 0.1242387 0.1242387 # no hits
0.1 0.1242387 1 0.1242387 0.1242387 # no hits
END

# "cmc"
$series3 << END
0.01 0.0274986 0 0.0274986 0.0274986
0.05 0.008039658 0 0.008039658 0.008039658
0.1 0.001498833 0 0.001498833 0.001498833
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
set yrange [3.996435260e-09:2.652168498e-01]
set logscale y
set ytics ()
set ytics add ("10^{-8}" 1.0e-8 0)
set ytics add ("10^{-7}" 1.0e-7 0)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("10^{-3}" 1.0e-3 0)
set ytics add ("10^{-2}" 1.0e-2 0)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.5568 center rotate by 90
set object rectangle from graph 0, first 5.8198583e-02 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 5.8198583e-02 to graph 1, first 5.8198583e-02 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 1.2423866e-01 right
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
set output "dodecahedra-parallel-wnrv.pdf"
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
set output "dodecahedra-parallel-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedra-parallel-wnrv.png"
replot
unset output
