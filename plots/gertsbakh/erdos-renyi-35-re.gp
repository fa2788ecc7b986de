# From this folder, "gnuplot erdos-renyi-35-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "spectrum"
$series1 << END
1e-06 0.01153308 0 0.01153308 0.01153308
1e-05 0.01152721 0 0.01152721 0.01152721
0.0001 0.01146896 0 0.01146896 0.01146896
0.001 0.01092079 0 0.01092079 0.01092079
0.01 0.007605604 0 0.007605604 0.007605604
0.1 0.002389312 0 0.002389312 0.002389312
0.15 0.001625355 0 0.001625355 0.001625355
END

# "pmc"
$series2 << END
1e-06 0.01152732 0 0.01152732 0.01152732
1e-05 0.01152169 0 0.01152169 0.01152169
0.0001 0.01146563 0 0.01146563 0.01146563
0.001 0.0109366 0 0.0109366 0.0109366
0.01 0.007669027 0 0.007669027 0.007669027
0.1 0.002391113 0 0.002391113 0.002391113
0.15 0.001621851 0 0.001621851 0.001621851
END

# "crude"
$series3 << END
1e-06 0.707105 1 0.707105 0.707105
1e-05 0.2886672 1 0.2886672 0.2886672
0.0001 0.1090863 0 0.1090863 0.1090863
0.001 0.03585149 0 0.03585149 0.03585149
0.01 0.01102356 0 0.01102356 0.01102356
0.1 0.002786968 0 0.002786968 0.002786968
0.15 0.00191493 0 0.00191493 0.00191493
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
set label "erdos-renyi-35  (demand=27)" noenhanced at screen 0.5528, 0.9583 center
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
set yrange [1.196843632e-03:9.582030732e-01]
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
set output "erdos-renyi-35-re.pdf"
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
set output "erdos-renyi-35-re.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "erdos-renyi-35-re.png"
replot
unset output
