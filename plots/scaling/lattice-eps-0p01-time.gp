# From this folder, "gnuplot lattice-eps-0p01-time.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
24 2.820249e-09 0 2.820249e-09 2.820249e-09
84 1.026261e-08 0 1.026261e-08 1.026261e-08
264 3.31114e-08 0 3.31114e-08 3.31114e-08
760 9.635113e-08 0 9.635113e-08 9.635113e-08
2380 3.034502e-07 0 3.034502e-07 3.034502e-07
7080 9.423487e-07 0 9.423487e-07 9.423487e-07
19800 3.490704e-06 0 3.490704e-06 3.490704e-06
END

# "pmc"
$series2 << END
24 3.191268e-07 0 3.191268e-07 3.191268e-07
84 9.249632e-07 0 9.249632e-07 9.249632e-07
264 4.863476e-06 0 4.863476e-06 4.863476e-06
760 1.354525e-05 0 1.354525e-05 1.354525e-05
2380 4.20434e-05 0 4.20434e-05 4.20434e-05
7080 0.0001312777 0 0.0001312777 0.0001312777
19800 0.0004317085 0 0.0004317085 0.0004317085
END

# "pmc-single"
$series3 << END
24 3.21237e-07 0 3.21237e-07 3.21237e-07
84 9.296089e-07 0 9.296089e-07 9.296089e-07
264 4.878978e-06 0 4.878978e-06 4.878978e-06
760 1.379779e-05 0 1.379779e-05 1.379779e-05
2380 4.239242e-05 0 4.239242e-05 4.239242e-05
7080 0.0001306321 0 0.0001306321 0.0001306321
19800 0.0004339867 0 0.0004339867 0.0004339867
END

# "pmc-all"
$series4 << END
24 2.331645e-07 0 2.331645e-07 2.331645e-07
84 2.050712e-06 0 2.050712e-06 2.050712e-06
264 6.102198e-06 0 6.102198e-06 6.102198e-06
760 1.775713e-05 0 1.775713e-05 1.775713e-05
2380 6.287516e-05 0 6.287516e-05 6.287516e-05
7080 0.0002060687 0 0.0002060687 0.0002060687
19800 0.0006898946 0 0.0006898946 0.0006898946
END

# "spectrum"
$series5 << END
24 1.352151e-07 0 1.352151e-07 1.352151e-07
84 4.530306e-07 0 4.530306e-07 4.530306e-07
264 3.362357e-06 0 3.362357e-06 3.362357e-06
760 1.00196e-05 0 1.00196e-05 1.00196e-05
2380 3.15333e-05 0 3.15333e-05 3.15333e-05
7080 9.782268e-05 0 9.782268e-05 9.782268e-05
19800 0.0002917484 0 0.0002917484 0.0002917484
END

# "gs"
$series6 << END
24 2.127817e-06 0 2.127817e-06 2.127817e-06
84 6.255028e-06 0 6.255028e-06 6.255028e-06
264 3.004816e-05 0 3.004816e-05 3.004816e-05
760 9.867574e-05 0 9.867574e-05 9.867574e-05
2380 0.0003844088 0 0.0003844088 0.0003844088

END

# "split-dp"
$series7 << END
24 6.157276e-08 0 6.157276e-08 6.157276e-08
84 2.778716e-07 0 2.778716e-07 2.778716e-07
264 5.02818e-07 0 5.02818e-07 5.02818e-07
760 3.571578e-05 0 3.571578e-05 3.571578e-05
2380 6.28073e-05 0 6.28073e-05 6.28073e-05
7080 3.337473e-05 0 3.337473e-05 3.337473e-05
19800 0.0001978598 0 0.0001978598 0.0001978598
END

# "cmc"
$series8 << END
24 5.671051e-09 0 5.671051e-09 5.671051e-09
84 1.251236e-08 0 1.251236e-08 1.251236e-08
264 3.248747e-08 0 3.248747e-08 3.248747e-08
760 8.921359e-08 0 8.921359e-08 8.921359e-08
2380 2.595711e-07 0 2.595711e-07 2.595711e-07
7080 8.222655e-07 0 8.222655e-07 8.222655e-07
19800 3.242778e-06 0 3.242778e-06 3.242778e-06
END

# "zva"
$series9 << END
24 3.073994e-08 0 3.073994e-08 3.073994e-08
84 4.692646e-08 0 4.692646e-08 4.692646e-08
264 1.190297e-07 0 1.190297e-07 1.190297e-07
760 9.902347e-07 0 9.902347e-07 9.902347e-07
2380 3.19009e-05 0 3.19009e-05 3.19009e-05
7080 0.0001497118 0 0.0001497118 0.0001497118
19800 0.0005051667 0 0.0005051667 0.0005051667
END

# "cmc-zva"
$series10 << END
24 3.007037e-08 0 3.007037e-08 3.007037e-08
84 3.878476e-08 0 3.878476e-08 3.878476e-08
264 2.045335e-07 0 2.045335e-07 2.045335e-07
760 4.066968e-06 0 4.066968e-06 4.066968e-06
2380 3.831289e-05 0 3.831289e-05 3.831289e-05
7080 0.0003596855 0 0.0003596855 0.0003596855
19800 0.002181397 0 0.002181397 0.002181397
END

# "wor"
$series11 << END
84 0.0009338789 0 0.0009338789 0.0009338789
264 0.004188887 0 0.004188887 0.004188887
760 0.006001874 0 0.006001874 0.006001874
2380 0.006907167 0 0.006907167 0.006907167
7080 0.01905139 0 0.01905139 0.01905139
19800 0.08906892 0 0.08906892 0.08906892
END

# "decomp"
$series12 << END
84 5.894681e-06 0 5.894681e-06 5.894681e-06
264 7.167074e-06 0 7.167074e-06 7.167074e-06
760 8.1186e-06 0 8.1186e-06 8.1186e-06
2380 8.613778e-06 0 8.613778e-06 8.613778e-06
7080 3.073074e-05 0 3.073074e-05 3.073074e-05
19800 7.046641e-05 0 7.046641e-05 7.046641e-05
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
set label "lattice (eps=0.01)" noenhanced at screen 0.5528, 0.9633 center
set xrange [1.715491396e+01:2.770051782e+04]
set logscale x
set xtics ()
set xtics add ("" 2.0e1 1)
set xtics add ("" 3.0e1 1)
set xtics add ("" 4.0e1 1)
set xtics add ("" 5.0e1 1)
set xtics add ("" 6.0e1 1)
set xtics add ("" 7.0e1 1)
set xtics add ("" 8.0e1 1)
set xtics add ("" 9.0e1 1)
set xtics add ("100" 1.0e2 0)
set xtics add ("" 2.0e2 1)
set xtics add ("" 3.0e2 1)
set xtics add ("" 4.0e2 1)
set xtics add ("" 5.0e2 1)
set xtics add ("" 6.0e2 1)
set xtics add ("" 7.0e2 1)
set xtics add ("" 8.0e2 1)
set xtics add ("" 9.0e2 1)
set xtics add ("1000" 1.0e3 0)
set xtics add ("" 2.0e3 1)
set xtics add ("" 3.0e3 1)
set xtics add ("" 4.0e3 1)
set xtics add ("" 5.0e3 1)
set xtics add ("" 6.0e3 1)
set xtics add ("" 7.0e3 1)
set xtics add ("" 8.0e3 1)
set xtics add ("" 9.0e3 1)
set xtics add ("10000" 1.0e4 0)
set xtics add ("" 2.0e4 1)
set label "links" at screen 0.5528, 0.2100 center
set yrange [1.189365978e-09:2.112020590e-01]
set logscale y
set ytics ()
set ytics add ("10^{-8}" 1.0e-8 0)
set ytics add ("10^{-7}" 1.0e-7 0)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("10^{-3}" 1.0e-3 0)
set ytics add ("10^{-2}" 1.0e-2 0)
set ytics add ("10^{-1}" 1.0e-1 0)
set label "CPU seconds a sample" at screen 0.0250, 0.6100 center rotate by 90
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
set arrow from screen 0.4322, 0.1133 to screen 0.5044, 0.1133 nohead lc rgb "#7b68ee" lw line dt solid
set label "" at screen 0.4683, 0.1133 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee"
set label "" at screen 0.4683, 0.1133 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "spectrum" noenhanced at screen 0.5156, 0.1133
set arrow from screen 0.6733, 0.1133 to screen 0.7456, 0.1133 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.7094, 0.1133 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.7567, 0.1133
set arrow from screen 0.1911, 0.0733 to screen 0.2633, 0.0733 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.2272, 0.0733 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.2272, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.2744, 0.0733
set arrow from screen 0.4322, 0.0733 to screen 0.5044, 0.0733 nohead lc rgb "#8fa31e" lw line dt solid
set label "" at screen 0.4683, 0.0733 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e"
set label "" at screen 0.4683, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc" noenhanced at screen 0.5156, 0.0733
set arrow from screen 0.6733, 0.0733 to screen 0.7456, 0.0733 nohead lc rgb "#009e73" lw line dt solid
set label "" at screen 0.7094, 0.0733 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73"
set label "zva" noenhanced at screen 0.7567, 0.0733
set arrow from screen 0.1911, 0.0333 to screen 0.2633, 0.0333 nohead lc rgb "#1b5e20" lw line dt solid
set label "" at screen 0.2272, 0.0333 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20"
set label "" at screen 0.2272, 0.0333 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc-zva" noenhanced at screen 0.2744, 0.0333
set arrow from screen 0.4322, 0.0333 to screen 0.5044, 0.0333 nohead lc rgb "#cc79a7" lw line dt solid
set label "" at screen 0.4683, 0.0333 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#cc79a7"
set label "" at screen 0.4683, 0.0333 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "wor" noenhanced at screen 0.5156, 0.0333
set arrow from screen 0.6733, 0.0333 to screen 0.7456, 0.0333 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.7094, 0.0333 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.7567, 0.0333

set terminal pdfcairo enhanced size 5in, 4.1667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "lattice-eps-0p01-time.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#7b68ee" lw line dt solid, \
    $series6 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series7 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series8 using 1:2 with lines lc rgb "#8fa31e" lw line dt solid, \
    $series9 using 1:2 with lines lc rgb "#009e73" lw line dt solid, \
    $series10 using 1:2 with lines lc rgb "#1b5e20" lw line dt solid, \
    $series11 using 1:2 with lines lc rgb "#cc79a7" lw line dt solid, \
    $series12 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#cc79a7", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series12 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"

set terminal svg enhanced size 720, 600 font "sans-serif,16" background "white" linewidth 2
set output "lattice-eps-0p01-time.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-eps-0p01-time.png"
replot
unset output
