# From this folder, "gnuplot erdos-renyi-55-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 1.172948e-06 0 1.172948e-06 1.172948e-06
0.0001 1.177918e-06 0 1.177918e-06 1.177918e-06
0.01 1.974832e-06 0 1.974832e-06 1.974832e-06
0.1 3.008636e-06 0 3.008636e-06 3.008636e-06
END

# "pmc"
$series2 << END
1e-06 0.0001916954 0 0.0001916954 0.0001916954
0.0001 0.0001845759 0 0.0001845759 0.0001845759
0.01 4.219935e-05 0 4.219935e-05 4.219935e-05
0.1 4.231151e-06 0 4.231151e-06 4.231151e-06
END

# "pmc-single"
$series3 << END
1e-06 0.0001908346 0 0.0001908346 0.0001908346
0.0001 0.0001834129 0 0.0001834129 0.0001834129
0.01 4.349293e-05 0 4.349293e-05 4.349293e-05
0.1 4.249903e-06 0 4.249903e-06 4.249903e-06
END

# "pmc-all"
$series4 << END
1e-06 0.005555121 0 0.005555121 0.005555121
0.0001 0.005441523 0 0.005441523 0.005441523
0.01 0.002899317 0 0.002899317 0.002899317
0.1 0.0004024389 0 0.0004024389 0.0004024389
END

# "pmc-dp"
$series5 << END
1e-06 0.0001382025 0 0.0001382025 0.0001382025
0.0001 0.0001312909 0 0.0001312909 0.0001312909
0.01 2.917018e-05 0 2.917018e-05 2.917018e-05
0.1 2.920774e-06 0 2.920774e-06 2.920774e-06
END

# "spectrum"
$series6 << END
1e-06 0.000112146 0 0.000112146 0.000112146
0.0001 0.0001087128 0 0.0001087128 0.0001087128
0.01 2.379626e-05 0 2.379626e-05 2.379626e-05
0.1 2.383346e-06 0 2.383346e-06 2.383346e-06
END

# "gs"
$series7 << END
1e-06 0.0001036308 0 0.0001036308 0.0001036308
0.0001 5.951128e-05 0 5.951128e-05 5.951128e-05
0.01 2.128835e-05 0 2.128835e-05 2.128835e-05
0.1 4.460989e-06 0 4.460989e-06 4.460989e-06
END

# "split-cp"
$series8 << END
1e-06 9.909551e-05 0 9.909551e-05 9.909551e-05
0.0001 5.321956e-05 0 5.321956e-05 5.321956e-05
0.01 1.97605e-05 0 1.97605e-05 1.97605e-05
0.1 4.731105e-06 0 4.731105e-06 4.731105e-06
END

# "split-dp"
$series9 << END
1e-06 1.050334e-05 0 1.050334e-05 1.050334e-05
0.0001 1.053124e-05 0 1.053124e-05 1.053124e-05
0.01 6.989007e-06 0 6.989007e-06 6.989007e-06
0.1 4.454729e-06 0 4.454729e-06 4.454729e-06
END

# "decomp"
$series10 << END
1e-06 1.303321e-14 0 1.303321e-14 1.303321e-14 # y is 0
0.0001 1.303321e-14 0 1.303321e-14 1.303321e-14 # y is 0
0.01 1.303321e-14 0 1.303321e-14 1.303321e-14 # y is 0

0.1 1.685611e-13 0 1.685611e-13 1.685611e-13
END

# "auto"
$series11 << END
1e-06 3.382536e-15 0 3.382536e-15 3.382536e-15 # y is 0
0.0001 3.382536e-15 0 3.382536e-15 3.382536e-15 # y is 0
0.01 3.382536e-15 0 3.382536e-15 3.382536e-15 # y is 0

0.1 1.902621e-13 0 1.902621e-13 1.902621e-13
END

# "exact"
$series12 << END
1e-06 8.778764e-16 0 8.778764e-16 8.778764e-16 # y is 0
0.0001 8.778764e-16 0 8.778764e-16 8.778764e-16 # y is 0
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
set label "erdos-renyi-55  (demand=25)" noenhanced at screen 0.5528, 0.9633 center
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
set yrange [2.278370000e-16:1.864620097e-02]
set logscale y
set ytics ()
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
set ytics add ("" 1.0e-3 1)
set ytics add ("10^{-2}" 1.0e-2 0)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.6100 center rotate by 90
set object rectangle from graph 0, first 5.0218143e-14 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 5.0218143e-14 to graph 1, first 5.0218143e-14 nohead lw 0.5*line
set label "exact" at graph -0.02, first 3.3825362e-15 right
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
set arrow from screen 0.6733, 0.1133 to screen 0.7456, 0.1133 nohead lc rgb "#7b68ee" lw line dt solid
set label "" at screen 0.7094, 0.1133 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee"
set label "" at screen 0.7094, 0.1133 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "spectrum" noenhanced at screen 0.7567, 0.1133
set arrow from screen 0.1911, 0.0733 to screen 0.2633, 0.0733 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.2272, 0.0733 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.2744, 0.0733
set arrow from screen 0.4322, 0.0733 to screen 0.5044, 0.0733 nohead lc rgb "#e69f00" lw line dt solid
set label "" at screen 0.4683, 0.0733 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00"
set label "" at screen 0.4683, 0.0733 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "split-cp" noenhanced at screen 0.5156, 0.0733
set arrow from screen 0.6733, 0.0733 to screen 0.7456, 0.0733 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.7094, 0.0733 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.7094, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.7567, 0.0733
set arrow from screen 0.1911, 0.0333 to screen 0.2633, 0.0333 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.2272, 0.0333 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.2744, 0.0333
set arrow from screen 0.4322, 0.0333 to screen 0.5044, 0.0333 nohead lc rgb "#762a83" lw line dt solid
set label "" at screen 0.4683, 0.0333 front point pt 7 ps 1*point lw 0.8*line lc rgb "#762a83"
set label "" at screen 0.4683, 0.0333 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "auto" noenhanced at screen 0.5156, 0.0333
set arrow from screen 0.6733, 0.0333 to screen 0.7456, 0.0333 nohead lc rgb "#000000" lw line dt solid
set label "" at screen 0.7094, 0.0333 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000"
set label "" at screen 0.7094, 0.0333 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "exact" noenhanced at screen 0.7567, 0.0333

set terminal pdfcairo enhanced size 5in, 4.1667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "erdos-renyi-55-wnrv.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#008b8b" lw line dt solid, \
    $series6 using 1:2 with lines lc rgb "#7b68ee" lw line dt solid, \
    $series7 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series8 using 1:2 with lines lc rgb "#e69f00" lw line dt solid, \
    $series9 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series10 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series11 using 1:2 with lines lc rgb "#762a83" lw line dt solid, \
    $series12 using 1:2 with lines lc rgb "#000000" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#008b8b", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#762a83", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series12 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000", \
    $series12 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 600 font "sans-serif,16" background "white" linewidth 2
set output "erdos-renyi-55-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "erdos-renyi-55-wnrv.png"
replot
unset output
