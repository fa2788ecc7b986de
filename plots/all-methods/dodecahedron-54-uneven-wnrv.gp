# From this folder, "gnuplot dodecahedron-54-uneven-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 1.389335e-06 0 1.389335e-06 1.389335e-06
0.0001 1.390621e-06 0 1.390621e-06 1.390621e-06
0.01 1.623227e-06 0 1.623227e-06 1.623227e-06
0.1 2.270878e-06 0 2.270878e-06 2.270878e-06
END

# "pmc"
$series2 << END
1e-06 2.704431e-05 0 2.704431e-05 2.704431e-05
0.0001 3.419238e-05 0 3.419238e-05 3.419238e-05
0.01 4.400674e-05 0 4.400674e-05 4.400674e-05
0.1 1.285486e-05 0 1.285486e-05 1.285486e-05
END

# "pmc-single"
$series3 << END
1e-06 2.709804e-05 0 2.709804e-05 2.709804e-05
0.0001 3.39564e-05 0 3.39564e-05 3.39564e-05
0.01 4.403928e-05 0 4.403928e-05 4.403928e-05
0.1 1.283082e-05 0 1.283082e-05 1.283082e-05
END

# "pmc-all"
$series4 << END
1e-06 0.0001216184 0 0.0001216184 0.0001216184
0.0001 0.0001461407 0 0.0001461407 0.0001461407
0.01 0.0001548945 0 0.0001548945 0.0001548945
0.1 4.280671e-05 0 4.280671e-05 4.280671e-05
END

# "pmc-dp"
$series5 << END
1e-06 0.0001090895 0 0.0001090895 0.0001090895
0.0001 0.0001091787 0 0.0001091787 0.0001091787
0.01 7.767541e-05 0 7.767541e-05 7.767541e-05
0.1 1.809617e-05 0 1.809617e-05 1.809617e-05
END

# "gs"
$series6 << END
1e-06 5.229864e-05 0 5.229864e-05 5.229864e-05
0.0001 3.543184e-05 0 3.543184e-05 3.543184e-05
0.01 2.034857e-05 0 2.034857e-05 2.034857e-05
0.1 9.431376e-06 0 9.431376e-06 9.431376e-06
END

# "split-cp"
$series7 << END
1e-06 3.785535e-05 0 3.785535e-05 3.785535e-05
0.0001 2.499834e-05 0 2.499834e-05 2.499834e-05
0.01 1.352681e-05 0 1.352681e-05 1.352681e-05
0.1 6.307045e-06 0 6.307045e-06 6.307045e-06
END

# "split-dp"
$series8 << END
1e-06 8.397398e-06 0 8.397398e-06 8.397398e-06
0.0001 8.25612e-06 0 8.25612e-06 8.25612e-06
0.01 7.591092e-06 0 7.591092e-06 7.591092e-06
0.1 5.53072e-06 0 5.53072e-06 5.53072e-06
END

# "decomp"
$series9 << END
1e-06 4.54083e-16 0 4.54083e-16 4.54083e-16 # y is 0
0.0001 4.54083e-16 0 4.54083e-16 4.54083e-16 # y is 0
0.01 4.54083e-16 0 4.54083e-16 4.54083e-16 # y is 0

0.1 5.749015e-15 0 5.749015e-15 5.749015e-15
END

# "auto"
$series10 << END
1e-06 1.191789e-16 0 1.191789e-16 1.191789e-16 # y is 0
0.0001 1.191789e-16 0 1.191789e-16 1.191789e-16 # y is 0
0.01 1.191789e-16 0 1.191789e-16 1.191789e-16 # y is 0

0.1 5.968319e-15 0 5.968319e-15 5.968319e-15
END

# "exact"
$series11 << END
1e-06 3.127974e-17 0 3.127974e-17 3.127974e-17 # y is 0
0.0001 3.127974e-17 0 3.127974e-17 3.127974e-17 # y is 0
0.01 3.127974e-17 0 3.127974e-17 3.127974e-17 # y is 0
END

set lmargin at screen 0.1444
set rmargin at screen 0.9611
set tmargin at screen 0.9267
set bmargin at screen 0.2933
unset key
set border lw 0.6*line
set tics scale 0.7, 0.35
set errorbars 0
set xtics offset 0, 0.2
set ytics offset 0.3, 0
set grid lc rgb "#dddddd" lw 0.4*line dt solid
set label "dodecahedron-54-uneven  (demand=14)" noenhanced at screen 0.5528, 0.9633 center
set xrange [1.778279410e-01:5.623413252e-07]
set logscale x
set xtics ()
set xtics add ("10^{-6}" 1.0e-6 0)
set xtics add ("10^{-5}" 1.0e-5 0)
set xtics add ("10^{-4}" 1.0e-4 0)
set xtics add ("10^{-3}" 1.0e-3 0)
set xtics add ("10^{-2}" 1.0e-2 0)
set xtics add ("10^{-1}" 1.0e-1 0)
set label "ε" at screen 0.5528, 0.2100 center
set yrange [8.209697438e-18:5.147047980e-04]
set logscale y
set ytics ()
set ytics add ("10^{-14}" 1.0e-14 0)
set ytics add ("" 1.0e-13 1)
set ytics add ("10^{-12}" 1.0e-12 0)
set ytics add ("" 1.0e-11 1)
set ytics add ("10^{-10}" 1.0e-10 0)
set ytics add ("" 1.0e-9 1)
set ytics add ("10^{-8}" 1.0e-8 0)
set ytics add ("" 1.0e-7 1)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("" 1.0e-5 1)
set ytics add ("10^{-4}" 1.0e-4 0)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.6100 center rotate by 90
set object rectangle from graph 0, first 1.7301005e-15 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.7301005e-15 to graph 1, first 1.7301005e-15 nohead lw 0.5*line
set label "exact" at graph -0.02, first 1.1917886e-16 right
set arrow from screen 0.1911, 0.1533 to screen 0.2633, 0.1533 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.2272, 0.1533 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.2744, 0.1533
set arrow from screen 0.4322, 0.1533 to screen 0.5044, 0.1533 nohead lc rgb "#0072b2" lw line dt solid
set label "" at screen 0.4683, 0.1533 front point pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"
set label "pmc" noenhanced at screen 0.5156, 0.1533
set arrow from screen 0.6733, 0.1533 to screen 0.7456, 0.1533 nohead lc rgb "#3fa7dd" lw line dt solid
set label "" at screen 0.7094, 0.1533 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd"
set label "pmc-single" noenhanced at screen 0.7567, 0.1533
set arrow from screen 0.1911, 0.1133 to screen 0.2633, 0.1133 nohead lc rgb "#1b2a80" lw line dt solid
set label "" at screen 0.2272, 0.1133 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80"
set label "" at screen 0.2272, 0.1133 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "pmc-all" noenhanced at screen 0.2744, 0.1133
set arrow from screen 0.4322, 0.1133 to screen 0.5044, 0.1133 nohead lc rgb "#008b8b" lw line dt solid
set label "" at screen 0.4683, 0.1133 front point pt 7 ps 1*point lw 0.8*line lc rgb "#008b8b"
set label "" at screen 0.4683, 0.1133 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "pmc-dp" noenhanced at screen 0.5156, 0.1133
set arrow from screen 0.6733, 0.1133 to screen 0.7456, 0.1133 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.7094, 0.1133 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.7567, 0.1133
set arrow from screen 0.1911, 0.0733 to screen 0.2633, 0.0733 nohead lc rgb "#e69f00" lw line dt solid
set label "" at screen 0.2272, 0.0733 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00"
set label "" at screen 0.2272, 0.0733 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "split-cp" noenhanced at screen 0.2744, 0.0733
set arrow from screen 0.4322, 0.0733 to screen 0.5044, 0.0733 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.4683, 0.0733 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.4683, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.5156, 0.0733
set arrow from screen 0.6733, 0.0733 to screen 0.7456, 0.0733 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.7094, 0.0733 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.7567, 0.0733
set arrow from screen 0.1911, 0.0333 to screen 0.2633, 0.0333 nohead lc rgb "#762a83" lw line dt solid
set label "" at screen 0.2272, 0.0333 front point pt 7 ps 1*point lw 0.8*line lc rgb "#762a83"
set label "" at screen 0.2272, 0.0333 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "auto" noenhanced at screen 0.2744, 0.0333
set arrow from screen 0.4322, 0.0333 to screen 0.5044, 0.0333 nohead lc rgb "#000000" lw line dt solid
set label "" at screen 0.4683, 0.0333 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000"
set label "" at screen 0.4683, 0.0333 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "exact" noenhanced at screen 0.5156, 0.0333

set terminal pdfcairo enhanced size 5in, 4.1667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedron-54-uneven-wnrv.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#008b8b" lw line dt solid, \
    $series6 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series7 using 1:2 with lines lc rgb "#e69f00" lw line dt solid, \
    $series8 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series9 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series10 using 1:2 with lines lc rgb "#762a83" lw line dt solid, \
    $series11 using 1:2 with lines lc rgb "#000000" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#008b8b", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#762a83", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 600 font "sans-serif,16" background "white" linewidth 2
set output "dodecahedron-54-uneven-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-54-uneven-wnrv.png"
replot
unset output
