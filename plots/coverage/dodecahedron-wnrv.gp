# From this folder, "gnuplot dodecahedron-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "zva"
$series1 << END
0.0001 4.988717e-11 1 4.988717e-11 4.988717e-11
END

# "cmc-zva"
$series2 << END
0.0001 2.226995e-11 1 2.226995e-11 2.226995e-11
END

# "spectrum"
$series3 << END
0.0001 0.0003172039 1 0.0003172039 0.0003172039
END

# "crude"
$series4 << END
0.1 3.623126e-06 0 3.623126e-06 3.623126e-06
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
set yrange [9.773233417e-12:7.228022873e-04]
set logscale y
set ytics ()
set ytics add ("10^{-11}" 1.0e-11 0)
set ytics add ("10^{-10}" 1.0e-10 0)
set ytics add ("10^{-9}" 1.0e-9 0)
set ytics add ("10^{-8}" 1.0e-8 0)
set ytics add ("10^{-7}" 1.0e-7 0)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("10^{-4}" 1.0e-4 0)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.5761 center rotate by 90
set arrow from screen 0.2261, 0.0797 to screen 0.2983, 0.0797 nohead lc rgb "#009e73" lw line dt solid
set label "" at screen 0.2622, 0.0797 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73"
set label "zva" noenhanced at screen 0.3094, 0.0797
set arrow from screen 0.4439, 0.0797 to screen 0.5161, 0.0797 nohead lc rgb "#1b5e20" lw line dt solid
set label "" at screen 0.4800, 0.0797 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20"
set label "" at screen 0.4800, 0.0797 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc-zva" noenhanced at screen 0.5272, 0.0797
set arrow from screen 0.6617, 0.0797 to screen 0.7339, 0.0797 nohead lc rgb "#7b68ee" lw line dt solid
set label "" at screen 0.6978, 0.0797 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee"
set label "" at screen 0.6978, 0.0797 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "spectrum" noenhanced at screen 0.7450, 0.0797
set arrow from screen 0.2261, 0.0362 to screen 0.2983, 0.0362 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.2622, 0.0362 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.3094, 0.0362
set label "" at screen 0.4800, 0.0362 front point pt 7 ps 1*point lw 0.8*line lc rgb "white"
set label "" at screen 0.4800, 0.0362 front point pt 6 ps 1*point lw 0.8*line lc rgb "black"
set label "unstable" noenhanced at screen 0.5272, 0.0362

set terminal pdfcairo enhanced size 5in, 3.8333in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedron-wnrv.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#009e73" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#1b5e20" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#7b68ee" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series1 using 1:($3 == 1 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "white", \
    $series1 using 1:($3 == 1 ? $2 : NaN) with points pt 12 ps 1.3*point lw 0.8*line lc rgb "#009e73", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#1b5e20", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "#1b5e20", \
    $series3 using 1:($3 == 1 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "white", \
    $series3 using 1:($3 == 1 ? $2 : NaN) with points pt 12 ps 1.3*point lw 0.8*line lc rgb "#7b68ee", \
    $series3 using 1:($3 == 1 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "#7b68ee", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"

set terminal svg enhanced size 720, 552 font "sans-serif,16" background "white" linewidth 2
set output "dodecahedron-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 552 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-wnrv.png"
replot
unset output
