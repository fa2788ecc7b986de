# From this folder, "gnuplot lattice-eps-0p01-time.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
24 2.876962e-09 0 2.876962e-09 2.876962e-09
84 1.036065e-08 0 1.036065e-08 1.036065e-08
264 3.365028e-08 0 3.365028e-08 3.365028e-08
760 9.782037e-08 0 9.782037e-08 9.782037e-08
2380 3.066766e-07 0 3.066766e-07 3.066766e-07
7080 9.453939e-07 0 9.453939e-07 9.453939e-07
19800 3.523216e-06 0 3.523216e-06 3.523216e-06
END

# "pmc"
$series2 << END
24 3.24656e-07 0 3.24656e-07 3.24656e-07
84 9.291792e-07 0 9.291792e-07 9.291792e-07
264 4.88333e-06 0 4.88333e-06 4.88333e-06
760 1.384277e-05 0 1.384277e-05 1.384277e-05
2380 4.26368e-05 0 4.26368e-05 4.26368e-05
7080 0.0001274121 0 0.0001274121 0.0001274121
19800 0.0004309237 0 0.0004309237 0.0004309237
END

# "pmc-single"
$series3 << END
24 3.256512e-07 0 3.256512e-07 3.256512e-07
84 9.217595e-07 0 9.217595e-07 9.217595e-07
264 4.871541e-06 0 4.871541e-06 4.871541e-06
760 1.387055e-05 0 1.387055e-05 1.387055e-05
2380 4.262759e-05 0 4.262759e-05 4.262759e-05
7080 0.000128972 0 0.000128972 0.000128972
19800 0.0004340698 0 0.0004340698 0.0004340698
END

# "pmc-all"
$series4 << END
24 2.318375e-07 0 2.318375e-07 2.318375e-07
84 2.06496e-06 0 2.06496e-06 2.06496e-06
264 6.143819e-06 0 6.143819e-06 6.143819e-06
760 1.782881e-05 0 1.782881e-05 1.782881e-05
2380 6.301319e-05 0 6.301319e-05 6.301319e-05
7080 0.0002054021 0 0.0002054021 0.0002054021
19800 0.0006917498 0 0.0006917498 0.0006917498
END

# "spectrum"
$series5 << END
24 1.380099e-07 0 1.380099e-07 1.380099e-07
84 4.622238e-07 0 4.622238e-07 4.622238e-07
264 3.390386e-06 0 3.390386e-06 3.390386e-06
760 9.923357e-06 0 9.923357e-06 9.923357e-06
2380 3.160074e-05 0 3.160074e-05 3.160074e-05
7080 9.893984e-05 0 9.893984e-05 9.893984e-05
19800 0.000292181 0 0.000292181 0.000292181
END

# "split-dp"
$series6 << END
24 6.183775e-08 0 6.183775e-08 6.183775e-08
84 2.800441e-07 0 2.800441e-07 2.800441e-07
264 5.095207e-07 0 5.095207e-07 5.095207e-07
760 3.574836e-05 0 3.574836e-05 3.574836e-05
2380 6.37265e-05 0 6.37265e-05 6.37265e-05
7080 3.366861e-05 0 3.366861e-05 3.366861e-05
19800 0.0001970456 0 0.0001970456 0.0001970456
END

# "cmc"
$series7 << END
24 5.640997e-09 0 5.640997e-09 5.640997e-09
84 1.271578e-08 0 1.271578e-08 1.271578e-08
264 3.284423e-08 0 3.284423e-08 3.284423e-08
760 8.748269e-08 0 8.748269e-08 8.748269e-08
2380 2.617188e-07 0 2.617188e-07 2.617188e-07
7080 8.163719e-07 0 8.163719e-07 8.163719e-07
19800 3.198259e-06 0 3.198259e-06 3.198259e-06
END

# "zva"
$series8 << END
24 3.086444e-08 0 3.086444e-08 3.086444e-08
84 4.78023e-08 0 4.78023e-08 4.78023e-08
264 1.222833e-07 0 1.222833e-07 1.222833e-07
760 9.630117e-07 0 9.630117e-07 9.630117e-07
2380 3.074072e-05 0 3.074072e-05 3.074072e-05
7080 0.0001456317 0 0.0001456317 0.0001456317
19800 0.0005326522 0 0.0005326522 0.0005326522
END

# "cmc-zva"
$series9 << END
24 3.033282e-08 0 3.033282e-08 3.033282e-08
84 3.874845e-08 0 3.874845e-08 3.874845e-08
264 1.973804e-07 0 1.973804e-07 1.973804e-07
760 3.901098e-06 0 3.901098e-06 3.901098e-06
2380 3.7182e-05 0 3.7182e-05 3.7182e-05
7080 0.0003522778 0 0.0003522778 0.0003522778
19800 0.002188243 0 0.002188243 0.002188243
END

# "wor"
$series10 << END
84 0.0009581651 0 0.0009581651 0.0009581651
264 0.0042422 0 0.0042422 0.0042422
760 0.005965235 0 0.005965235 0.005965235
2380 0.006955803 0 0.006955803 0.006955803
7080 0.01904498 0 0.01904498 0.01904498
19800 0.09901384 0 0.09901384 0.09901384
END

# "decomp"
$series11 << END
84 5.930798e-06 0 5.930798e-06 5.930798e-06
264 7.210259e-06 0 7.210259e-06 7.210259e-06
760 7.92181e-06 0 7.92181e-06 7.92181e-06
2380 8.725544e-06 0 8.725544e-06 8.725544e-06
7080 3.095479e-05 0 3.095479e-05 3.095479e-05
19800 7.29562e-05 0 7.29562e-05 7.29562e-05
END

# "gs"
$series12 << END
24 2.215804e-06 0 2.215804e-06 2.215804e-06
84 7.205514e-06 0 7.205514e-06 7.205514e-06
264 3.036186e-05 0 3.036186e-05 3.036186e-05
760 0.0001014256 0 0.0001014256 0.0001014256
2380 0.0003914265 0 0.0003914265 0.0003914265
7080 0.001615505 0 0.001615505 0.001615505
19800 0.006448988 0 0.006448988 0.006448988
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
set yrange [1.208080893e-09:2.357946668e-01]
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
set arrow from screen 0.6733, 0.1133 to screen 0.7456, 0.1133 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.7094, 0.1133 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.7094, 0.1133 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.7567, 0.1133
set arrow from screen 0.1911, 0.0733 to screen 0.2633, 0.0733 nohead lc rgb "#8fa31e" lw line dt solid
set label "" at screen 0.2272, 0.0733 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e"
set label "" at screen 0.2272, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc" noenhanced at screen 0.2744, 0.0733
set arrow from screen 0.4322, 0.0733 to screen 0.5044, 0.0733 nohead lc rgb "#009e73" lw line dt solid
set label "" at screen 0.4683, 0.0733 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73"
set label "zva" noenhanced at screen 0.5156, 0.0733
set arrow from screen 0.6733, 0.0733 to screen 0.7456, 0.0733 nohead lc rgb "#1b5e20" lw line dt solid
set label "" at screen 0.7094, 0.0733 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20"
set label "" at screen 0.7094, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc-zva" noenhanced at screen 0.7567, 0.0733
set arrow from screen 0.1911, 0.0333 to screen 0.2633, 0.0333 nohead lc rgb "#cc79a7" lw line dt solid
set label "" at screen 0.2272, 0.0333 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#cc79a7"
set label "" at screen 0.2272, 0.0333 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "wor" noenhanced at screen 0.2744, 0.0333
set arrow from screen 0.4322, 0.0333 to screen 0.5044, 0.0333 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.4683, 0.0333 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.5156, 0.0333
set arrow from screen 0.6733, 0.0333 to screen 0.7456, 0.0333 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.7094, 0.0333 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.7567, 0.0333

set terminal pdfcairo enhanced size 5in, 4.1667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "lattice-eps-0p01-time.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#7b68ee" lw line dt solid, \
    $series6 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series7 using 1:2 with lines lc rgb "#8fa31e" lw line dt solid, \
    $series8 using 1:2 with lines lc rgb "#009e73" lw line dt solid, \
    $series9 using 1:2 with lines lc rgb "#1b5e20" lw line dt solid, \
    $series10 using 1:2 with lines lc rgb "#cc79a7" lw line dt solid, \
    $series11 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series12 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#cc79a7", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b", \
    $series12 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"

set terminal svg enhanced size 720, 600 font "sans-serif,16" background "white" linewidth 2
set output "lattice-eps-0p01-time.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-eps-0p01-time.png"
replot
unset output
