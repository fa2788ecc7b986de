# From this folder, "gnuplot dodecahedron-54-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "spectrum"
$series1 << END
1e-06 0.009253777 0 0.009253777 0.009253777
1e-05 0.009251239 0 0.009251239 0.009251239
0.0001 0.009225939 0 0.009225939 0.009225939
0.001 0.008980444 0 0.008980444 0.008980444
0.01 0.007112108 0 0.007112108 0.007112108
0.1 0.002328247 0 0.002328247 0.002328247
0.15 0.001515772 0 0.001515772 0.001515772
END

# "pmc"
$series2 << END
1e-06 0.009271579 0 0.009271579 0.009271579
1e-05 0.009269042 0 0.009269042 0.009269042
0.0001 0.009243743 0 0.009243743 0.009243743
0.001 0.008998231 0 0.008998231 0.008998231
0.01 0.007127617 0 0.007127617 0.007127617
0.1 0.002326811 0 0.002326811 0.002326811
0.15 0.001517883 0 0.001517883 0.001517883
END

# "crude"
$series3 << END
1e-06 0.707105 1 0.707105 0.707105
1e-05 0.3333267 1 0.3333267 0.3333267
0.0001 0.1312877 0 0.1312877 0.1312877
0.001 0.04019644 0 0.04019644 0.04019644
0.01 0.01267354 0 0.01267354 0.01267354
0.1 0.003003819 0 0.003003819 0.003003819
0.15 0.002004912 0 0.002004912 0.002004912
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
set yrange [1.114785638e-03:9.614493693e-01]
set logscale y
set ytics ()
set ytics add ("" 2.0e-3 1)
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
set ytics add ("" 6.0e-1 1)
set ytics add ("" 7.0e-1 1)
set ytics add ("" 8.0e-1 1)
set ytics add ("" 9.0e-1 1)
set label "relative error (n = 200000)" at screen 0.0250, 0.5568 center rotate by 90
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
set output "dodecahedron-54-re.pdf"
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
set output "dodecahedron-54-re.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-54-re.png"
replot
unset output
