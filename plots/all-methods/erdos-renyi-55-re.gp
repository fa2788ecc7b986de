# From this folder, "gnuplot erdos-renyi-55-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 499.9191 0 499.9191 499.9191
0.0001 49.94836 0 49.94836 49.94836
0.01 4.942569 0 4.942569 4.942569
0.1 1.382014 0 1.382014 1.382014
END

# "pmc"
$series2 << END
1e-06 8.669175 0 8.669175 8.669175
0.0001 8.549834 0 8.549834 8.549834
0.01 4.087582 0 4.087582 4.087582
0.1 1.292788 0 1.292788 1.292788
END

# "pmc-single"
$series3 << END
1e-06 8.671169 0 8.671169 8.671169
0.0001 8.553255 0 8.553255 8.553255
0.01 4.089084 0 4.089084 4.089084
0.1 1.292861 0 1.292861 1.292861
END

# "pmc-all"
$series4 << END
1e-06 4.643458 0 4.643458 4.643458
0.0001 4.608101 0 4.608101 4.608101
0.01 3.364927 0 3.364927 3.364927
0.1 1.24759 0 1.24759 1.24759
END

# "pmc-dp"
$series5 << END
1e-06 8.735703 0 8.735703 8.735703
0.0001 8.634384 0 8.634384 8.634384
0.01 4.070549 0 4.070549 4.070549
0.1 1.28713 0 1.28713 1.28713
END

# "spectrum"
$series6 << END
1e-06 8.847298 0 8.847298 8.847298
0.0001 8.71082 0 8.71082 8.71082
0.01 4.075426 0 4.075426 4.075426
0.1 1.28977 0 1.28977 1.28977
END

# "gs"
$series7 << END
1e-06 3.962523 0 3.962523 3.962523
0.0001 3.269844 0 3.269844 3.269844
0.01 2.158965 0 2.158965 2.158965
0.1 1.185949 0 1.185949 1.185949
END

# "split-cp"
$series8 << END
1e-06 4.176335 0 4.176335 4.176335
0.0001 3.364327 0 3.364327 3.364327
0.01 2.221447 0 2.221447 2.221447
0.1 1.259971 0 1.259971 1.259971
END

# "split-dp"
$series9 << END
1e-06 498.5206 0 498.5206 498.5206
0.0001 49.8759 0 49.8759 49.8759
0.01 4.920736 0 4.920736 4.920736
0.1 1.377251 0 1.377251 1.377251
END

# "decomp"
$series10 << END
1e-06 2.481305e-05 0 2.481305e-05 2.481305e-05 # y is 0
0.0001 2.481305e-05 0 2.481305e-05 2.481305e-05 # y is 0
0.01 2.481305e-05 0 2.481305e-05 2.481305e-05 # y is 0

0.1 0.0001238812 0 0.0001238812 0.0001238812
END

# "auto"
$series11 << END
1e-06 1.063534e-05 0 1.063534e-05 1.063534e-05 # y is 0
0.0001 1.063534e-05 0 1.063534e-05 1.063534e-05 # y is 0
0.01 1.063534e-05 0 1.063534e-05 1.063534e-05 # y is 0

0.1 0.0001238535 0 0.0001238535 0.0001238535
END

# "exact"
$series12 << END
1e-06 4.55851e-06 0 4.55851e-06 4.55851e-06 # y is 0
0.0001 4.55851e-06 0 4.55851e-06 4.55851e-06 # y is 0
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
set yrange [1.953863902e-06:1.069545549e+03]
set logscale y
set ytics ()
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("10^{-3}" 1.0e-3 0)
set ytics add ("10^{-2}" 1.0e-2 0)
set ytics add ("10^{-1}" 1.0e-1 0)
set ytics add ("10^{0}" 1.0e0 0)
set ytics add ("10^{1}" 1.0e1 0)
set ytics add ("10^{2}" 1.0e2 0)
set ytics add ("10^{3}" 1.0e3 0)
set label "relative error of one sample" at screen 0.0250, 0.6100 center rotate by 90
set object rectangle from graph 0, first 5.7890704e-05 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 5.7890704e-05 to graph 1, first 5.7890704e-05 nohead lw 0.5*line
set label "exact" at graph -0.02, first 1.0635345e-05 right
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
set output "erdos-renyi-55-re.pdf"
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
set output "erdos-renyi-55-re.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "erdos-renyi-55-re.png"
replot
unset output
