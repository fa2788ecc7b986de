# From this folder, "gnuplot dodecahedron-54-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "spectrum"
$series1 << END
1e-06 1.10953e-05 0 1.10953e-05 1.10953e-05
1e-05 1.108921e-05 0 1.108921e-05 1.108921e-05
0.0001 1.102864e-05 0 1.102864e-05 1.102864e-05
0.001 1.044952e-05 0 1.044952e-05 1.044952e-05
0.01 6.553866e-06 0 6.553866e-06 6.553866e-06
0.1 7.023586e-07 0 7.023586e-07 7.023586e-07
0.15 2.97693e-07 0 2.97693e-07 2.97693e-07
END

# "pmc"
$series2 << END
1e-06 1.511011e-05 0 1.511011e-05 1.511011e-05
1e-05 1.506532e-05 0 1.506532e-05 1.506532e-05
0.0001 1.486564e-05 0 1.486564e-05 1.486564e-05
0.001 1.415301e-05 0 1.415301e-05 1.415301e-05
0.01 8.914108e-06 0 8.914108e-06 8.914108e-06
0.1 9.610545e-07 0 9.610545e-07 9.610545e-07
0.15 4.059768e-07 0 4.059768e-07 4.059768e-07
END

# "crude"
$series3 << END
1e-06 2.464638e-05 1 2.464638e-05 2.464638e-05
1e-05 3.022212e-06 1 3.022212e-06 3.022212e-06
0.0001 7.959283e-07 0 7.959283e-07 7.959283e-07
0.001 5.525667e-07 0 5.525667e-07 5.525667e-07
0.01 7.163093e-07 0 7.163093e-07 7.163093e-07
0.1 9.217708e-07 0 9.217708e-07 9.217708e-07
0.15 6.759444e-07 0 6.759444e-07 6.759444e-07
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
set label "dodecahedron-54  (demand=14)" noenhanced at screen 0.5528, 0.9583 center
set xrange [2.722048268e-01:5.510556214e-07]
set logscale x
set xtics ()
set xtics add ("10^{-6}" 1.0e-6 0)
set xtics add ("10^{-5}" 1.0e-5 0)
set xtics add ("10^{-4}" 1.0e-4 0)
set xtics add ("10^{-3}" 1.0e-3 0)
set xtics add ("10^{-2}" 1.0e-2 0)
set xtics add ("10^{-1}" 1.0e-1 0)
set label "ε" at screen 0.5528, 0.1023 center
set yrange [2.387093552e-07:3.073635081e-05]
set logscale y
set ytics ()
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
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.5568 center rotate by 90
set arrow from screen 0.0900, 0.0379 to screen 0.1622, 0.0379 nohead lc rgb "#7b68ee" lw line dt solid
set label "" at screen 0.1261, 0.0379 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee"
set label "" at screen 0.1261, 0.0379 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "spectrum" noenhanced at screen 0.1733, 0.0379
set arrow from screen 0.3078, 0.0379 to screen 0.3800, 0.0379 nohead lc rgb "#0072b2" lw line dt solid
set label "" at screen 0.3439, 0.0379 front point pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"
set label "pmc" noenhanced at screen 0.3911, 0.0379
set arrow from screen 0.5256, 0.0379 to screen 0.5978, 0.0379 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.5617, 0.0379 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.6089, 0.0379
set label "" at screen 0.7794, 0.0379 front point pt 7 ps 1*point lw 0.8*line lc rgb "white"
set label "" at screen 0.7794, 0.0379 front point pt 6 ps 1*point lw 0.8*line lc rgb "black"
set label "unstable" noenhanced at screen 0.8267, 0.0379

set terminal pdfcairo enhanced size 5in, 3.6667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedron-54-wnrv.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#7b68ee" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee", \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series3 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series3 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"

set terminal svg enhanced size 720, 528 font "sans-serif,16" background "white" linewidth 2
set output "dodecahedron-54-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-54-wnrv.png"
replot
unset output
