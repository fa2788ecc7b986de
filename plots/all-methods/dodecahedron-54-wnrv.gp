# From this folder, "gnuplot dodecahedron-54-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 4.552294e-07 0 4.552294e-07 4.552294e-07
0.0001 4.682208e-07 0 4.682208e-07 4.682208e-07
0.01 6.931325e-07 0 6.931325e-07 6.931325e-07
0.1 9.248702e-07 0 9.248702e-07 9.248702e-07
END

# "pmc"
$series2 << END
1e-06 1.51336e-05 0 1.51336e-05 1.51336e-05
0.0001 1.509486e-05 0 1.509486e-05 1.509486e-05
0.01 9.000326e-06 0 9.000326e-06 9.000326e-06
0.1 9.555555e-07 0 9.555555e-07 9.555555e-07
END

# "pmc-single"
$series3 << END
1e-06 1.513659e-05 0 1.513659e-05 1.513659e-05
0.0001 1.499074e-05 0 1.499074e-05 1.499074e-05
0.01 9.061338e-06 0 9.061338e-06 9.061338e-06
0.1 9.514785e-07 0 9.514785e-07 9.514785e-07
END

# "pmc-all"
$series4 << END
1e-06 8.161744e-05 0 8.161744e-05 8.161744e-05
0.0001 8.175139e-05 0 8.175139e-05 8.175139e-05
0.01 5.187829e-05 0 5.187829e-05 5.187829e-05
0.1 6.202063e-06 0 6.202063e-06 6.202063e-06
END

# "pmc-dp"
$series5 << END
1e-06 1.248593e-05 0 1.248593e-05 1.248593e-05
0.0001 1.204303e-05 0 1.204303e-05 1.204303e-05
0.01 7.217299e-06 0 7.217299e-06 7.217299e-06
0.1 7.789605e-07 0 7.789605e-07 7.789605e-07
END

# "spectrum"
$series6 << END
1e-06 1.083555e-05 0 1.083555e-05 1.083555e-05
0.0001 1.077143e-05 0 1.077143e-05 1.077143e-05
0.01 6.445236e-06 0 6.445236e-06 6.445236e-06
0.1 6.931942e-07 0 6.931942e-07 6.931942e-07
END

# "gs"
$series7 << END
1e-06 3.980497e-05 0 3.980497e-05 3.980497e-05
0.0001 2.066822e-05 0 2.066822e-05 2.066822e-05
0.01 6.759713e-06 0 6.759713e-06 6.759713e-06
0.1 1.21036e-06 0 1.21036e-06 1.21036e-06
END

# "split-cp"
$series8 << END
1e-06 2.62918e-05 0 2.62918e-05 2.62918e-05
0.0001 1.421825e-05 0 1.421825e-05 1.421825e-05
0.01 5.622837e-06 0 5.622837e-06 5.622837e-06
0.1 1.011485e-06 0 1.011485e-06 1.011485e-06
END

# "split-dp"
$series9 << END
1e-06 2.039467e-06 0 2.039467e-06 2.039467e-06
0.0001 2.037208e-06 0 2.037208e-06 2.037208e-06
0.01 2.076939e-06 0 2.076939e-06 2.076939e-06
0.1 1.089512e-06 0 1.089512e-06 1.089512e-06
END

# "decomp"
$series10 << END
1e-06 8.223626e-11 0 8.223626e-11 8.223626e-11 # y is 0
0.0001 8.223626e-11 0 8.223626e-11 8.223626e-11 # y is 0
0.01 8.223626e-11 0 8.223626e-11 8.223626e-11 # y is 0

0.1 3.078736e-10 0 3.078736e-10 3.078736e-10
END

# "auto"
$series11 << END
1e-06 4.101666e-11 0 4.101666e-11 4.101666e-11 # y is 0
0.0001 4.101666e-11 0 4.101666e-11 4.101666e-11 # y is 0
0.01 4.101666e-11 0 4.101666e-11 4.101666e-11 # y is 0

0.1 3.359467e-10 0 3.359467e-10 3.359467e-10
END

# "exact"
$series12 << END
1e-06 2.045772e-11 0 2.045772e-11 2.045772e-11 # y is 0
0.0001 2.045772e-11 0 2.045772e-11 2.045772e-11 # y is 0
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
set label "dodecahedron-54  (demand=14)" noenhanced at screen 0.5528, 0.9633 center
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
set yrange [1.020361942e-11:1.526515678e-04]
set logscale y
set ytics ()
set ytics add ("10^{-9}" 1.0e-9 0)
set ytics add ("10^{-8}" 1.0e-8 0)
set ytics add ("10^{-7}" 1.0e-7 0)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("10^{-4}" 1.0e-4 0)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.6100 center rotate by 90
set object rectangle from graph 0, first 1.6487939e-10 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.6487939e-10 to graph 1, first 1.6487939e-10 nohead lw 0.5*line
set label "exact" at graph -0.02, first 4.1016662e-11 right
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
set output "dodecahedron-54-wnrv.pdf"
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
set output "dodecahedron-54-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-54-wnrv.png"
replot
unset output
