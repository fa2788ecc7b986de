# From this folder, "gnuplot dodecahedron-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "cmc"
$series1 << END
0.0001 5.212393e-07 0 5.212393e-07 5.212393e-07
0.001 5.383198e-07 0 5.383198e-07 5.383198e-07
0.01 7.394041e-07 0 7.394041e-07 7.394041e-07
0.1 4.031685e-07 0 4.031685e-07 4.031685e-07
END

# "zva"
$series2 << END
0.0001 7.10124e-12 0 7.10124e-12 7.10124e-12
0.001 7.275329e-11 0 7.275329e-11 7.275329e-11
0.01 9.464441e-10 0 9.464441e-10 9.464441e-10
0.1 7.233314e-08 0 7.233314e-08 7.233314e-08
END

# "cmc-zva"
$series3 << END
0.0001 5.324356e-12 0 5.324356e-12 5.324356e-12
0.001 5.837004e-11 0 5.837004e-11 5.837004e-11
0.01 7.356653e-10 0 7.356653e-10 7.356653e-10
0.1 6.744397e-08 0 6.744397e-08 6.744397e-08
END

# "crude"
$series4 << END
0.0001 0.008901833 1 0.008901833 0.008901833 # no hits
0.001 0.008901833 1 0.008901833 0.008901833 # no hits

0.01 0.001278283 0 0.001278283 0.001278283
0.1 2.51425e-06 0 2.51425e-06 2.51425e-06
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
set label "dodecahedron" noenhanced at screen 0.5528, 0.9583 center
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
set yrange [2.028845862e-12:2.362183987e-02]
set logscale y
set ytics ()
set ytics add ("" 1.0e-11 1)
set ytics add ("10^{-10}" 1.0e-10 0)
set ytics add ("" 1.0e-9 1)
set ytics add ("10^{-8}" 1.0e-8 0)
set ytics add ("" 1.0e-7 1)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("" 1.0e-5 1)
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("" 1.0e-3 1)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.5568 center rotate by 90
set object rectangle from graph 0, first 3.3546338e-03 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 3.3546338e-03 to graph 1, first 3.3546338e-03 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 8.9018325e-03 right
set arrow from screen 0.1256, 0.0379 to screen 0.1978, 0.0379 nohead lc rgb "#8fa31e" lw line dt solid
set label "" at screen 0.1617, 0.0379 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e"
set label "" at screen 0.1617, 0.0379 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc" noenhanced at screen 0.2089, 0.0379
set arrow from screen 0.3344, 0.0379 to screen 0.4067, 0.0379 nohead lc rgb "#009e73" lw line dt solid
set label "" at screen 0.3706, 0.0379 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73"
set label "zva" noenhanced at screen 0.4178, 0.0379
set arrow from screen 0.5433, 0.0379 to screen 0.6156, 0.0379 nohead lc rgb "#1b5e20" lw line dt solid
set label "" at screen 0.5794, 0.0379 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20"
set label "" at screen 0.5794, 0.0379 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc-zva" noenhanced at screen 0.6267, 0.0379
set arrow from screen 0.7522, 0.0379 to screen 0.8244, 0.0379 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.7883, 0.0379 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.8356, 0.0379

set terminal pdfcairo enhanced size 5in, 3.6667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedron-wnrv.pdf"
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

set terminal svg enhanced size 720, 528 font "sans-serif,16" background "white" linewidth 2
set output "dodecahedron-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-wnrv.png"
replot
unset output
