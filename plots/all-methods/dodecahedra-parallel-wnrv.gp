# From this folder, "gnuplot dodecahedra-parallel-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 101.7553 1 101.7553 101.7553 # no hits
0.0001 101.7553 1 101.7553 101.7553 # no hits
0.01 101.7553 1 101.7553 101.7553 # no hits

0.1 0.5868957 1 0.5868957 0.5868957
END

# "pmc"
$series2 << END
1e-06 0.5979278 1 0.5979278 0.5979278
0.0001 0.5985084 1 0.5985084 0.5985084
0.01 0.5974148 1 0.5974148 0.5974148
0.1 0.2620799 1 0.2620799 0.2620799
END

# "pmc-single"
$series3 << END
1e-06 0.5984996 1 0.5984996 0.5984996
0.0001 0.5981572 1 0.5981572 0.5981572
0.01 0.5961231 1 0.5961231 0.5961231
0.1 0.2620955 1 0.2620955 0.2620955
END

# "pmc-all"
$series4 << END
1e-06 0.05438929 1 0.05438929 0.05438929
0.0001 0.05406737 1 0.05406737 0.05406737
0.01 0.04418856 1 0.04418856 0.04418856
0.1 0.006433139 0 0.006433139 0.006433139
END

# "pmc-dp"
$series5 << END
1e-06 0.1196263 1 0.1196263 0.1196263
0.0001 0.1196667 1 0.1196667 0.1196667
0.01 0.1158506 1 0.1158506 0.1158506
0.1 0.0466579 1 0.0466579 0.0466579
END

# "spectrum"
$series6 << END
1e-06 0.2985078 1 0.2985078 0.2985078
0.0001 0.2983877 1 0.2983877 0.2983877
0.01 0.2842369 1 0.2842369 0.2842369
0.1 0.07049493 1 0.07049493 0.07049493
END

# "gs"
$series7 << END
1e-06 0.02041986 1 0.02041986 0.02041986
0.0001 0.01059008 0 0.01059008 0.01059008
0.01 0.006869654 0 0.006869654 0.006869654
0.1 0.002311118 0 0.002311118 0.002311118
END

# "split-cp"
$series8 << END
1e-06 0.01432635 1 0.01432635 0.01432635
0.0001 0.01381363 1 0.01381363 0.01381363
0.01 0.006296724 0 0.006296724 0.006296724
0.1 0.001528328 0 0.001528328 0.001528328
END

# "split-dp"
$series9 << END
1e-06 2029.753 1 2029.753 2029.753 # no hits
0.0001 2029.753 1 2029.753 2029.753 # no hits

0.01 0.01966716 1 0.01966716 0.01966716
0.1 0.003106779 0 0.003106779 0.003106779
END

# "cmc"
$series10 << END
1e-06 0.01758308 0 0.01758308 0.01758308
0.0001 0.02393702 0 0.02393702 0.02393702
0.01 0.03147532 1 0.03147532 0.03147532
0.1 0.001490335 0 0.001490335 0.001490335
END

# "zva"
$series11 << END
1e-06 4.857687e-13 0 4.857687e-13 4.857687e-13
0.0001 5.098884e-11 0 5.098884e-11 5.098884e-11
0.01 8.202835e-09 0 8.202835e-09 8.202835e-09
0.1 1.780598e-06 0 1.780598e-06 1.780598e-06
END

# "cmc-zva"
$series12 << END
1e-06 3.015423e-13 0 3.015423e-13 3.015423e-13
0.0001 3.584943e-11 0 3.584943e-11 3.584943e-11
0.01 9.59729e-09 0 9.59729e-09 9.59729e-09
0.1 1.836304e-05 0 1.836304e-05 1.836304e-05
END

# "exact"
$series13 << END
1e-06 8.60153e-22 0 8.60153e-22 8.60153e-22 # y is 0
0.0001 8.60153e-22 0 8.60153e-22 8.60153e-22 # y is 0
0.01 8.60153e-22 0 8.60153e-22 8.60153e-22 # y is 0
0.1 8.60153e-22 0 8.60153e-22 8.60153e-22 # y is 0
END

# "wor"
$series14 << END
1e-06 4.312106e-23 0 4.312106e-23 4.312106e-23 # y is 0
0.0001 4.312106e-23 0 4.312106e-23 4.312106e-23 # y is 0
0.01 4.312106e-23 0 4.312106e-23 4.312106e-23 # y is 0
0.1 4.312106e-23 0 4.312106e-23 4.312106e-23 # y is 0
END

# "decomp"
$series15 << END
1e-06 2.161739e-24 0 2.161739e-24 2.161739e-24 # y is 0

0.0001 1.462387e-19 0 1.462387e-19 1.462387e-19
0.01 1.234996e-11 0 1.234996e-11 1.234996e-11
0.1 1.520899e-06 0 1.520899e-06 1.520899e-06
END

# "auto"
$series16 << END
1e-06 1.08372e-25 0 1.08372e-25 1.08372e-25 # y is 0
0.0001 1.08372e-25 0 1.08372e-25 1.08372e-25 # y is 0
0.01 1.08372e-25 0 1.08372e-25 1.08372e-25 # y is 0
0.1 1.08372e-25 0 1.08372e-25 1.08372e-25 # y is 0
END

set lmargin at screen 0.1444
set rmargin at screen 0.9611
set tmargin at screen 0.9321
set bmargin at screen 0.3457
unset key
set border lw 0.6*line
set tics scale 0.7, 0.35
set errorbars 0
set xtics offset 0, 0.2
set ytics offset 0.3, 0
set grid lc rgb "#dddddd" lw 0.4*line dt solid
set label "dodecahedra-parallel" noenhanced at screen 0.5528, 0.9660 center
set xrange [1.778279410e-01:5.623413252e-07]
set logscale x
set xtics ()
set xtics add ("10^{-6}" 1.0e-6 0)
set xtics add ("10^{-5}" 1.0e-5 0)
set xtics add ("10^{-4}" 1.0e-4 0)
set xtics add ("10^{-3}" 1.0e-3 0)
set xtics add ("10^{-2}" 1.0e-2 0)
set xtics add ("10^{-1}" 1.0e-1 0)
set label "ε" at screen 0.5528, 0.2685 center
set yrange [5.432886673e-27:4.048829365e+04]
set logscale y
set ytics ()
set ytics add ("" 1.0e-19 1)
set ytics add ("" 1.0e-18 1)
set ytics add ("" 1.0e-17 1)
set ytics add ("" 1.0e-16 1)
set ytics add ("10^{-15}" 1.0e-15 0)
set ytics add ("" 1.0e-14 1)
set ytics add ("" 1.0e-13 1)
set ytics add ("" 1.0e-12 1)
set ytics add ("" 1.0e-11 1)
set ytics add ("10^{-10}" 1.0e-10 0)
set ytics add ("" 1.0e-9 1)
set ytics add ("" 1.0e-8 1)
set ytics add ("" 1.0e-7 1)
set ytics add ("" 1.0e-6 1)
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("" 1.0e-4 1)
set ytics add ("" 1.0e-3 1)
set ytics add ("" 1.0e-2 1)
set ytics add ("" 1.0e-1 1)
set ytics add ("10^{0}" 1.0e0 0)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.6389 center rotate by 90
set object rectangle from graph 0, first 1.7157815e-20 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.7157815e-20 to graph 1, first 1.7157815e-20 nohead lw 0.5*line
set label "exact" at graph -0.02, first 9.6548674e-24 right
set object rectangle from graph 0, first 5.1011803e+00 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 5.1011803e+00 to graph 1, first 5.1011803e+00 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 4.5446462e+02 right
set arrow from screen 0.1911, 0.2160 to screen 0.2633, 0.2160 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.2272, 0.2160 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.2744, 0.2160
set arrow from screen 0.4322, 0.2160 to screen 0.5044, 0.2160 nohead lc rgb "#0072b2" lw line dt solid
set label "" at screen 0.4683, 0.2160 front point pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"
set label "pmc" noenhanced at screen 0.5156, 0.2160
set arrow from screen 0.6733, 0.2160 to screen 0.7456, 0.2160 nohead lc rgb "#3fa7dd" lw line dt solid
set label "" at screen 0.7094, 0.2160 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd"
set label "pmc-single" noenhanced at screen 0.7567, 0.2160
set arrow from screen 0.1911, 0.1790 to screen 0.2633, 0.1790 nohead lc rgb "#1b2a80" lw line dt solid
set label "" at screen 0.2272, 0.1790 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80"
set label "" at screen 0.2272, 0.1790 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "pmc-all" noenhanced at screen 0.2744, 0.1790
set arrow from screen 0.4322, 0.1790 to screen 0.5044, 0.1790 nohead lc rgb "#008b8b" lw line dt solid
set label "" at screen 0.4683, 0.1790 front point pt 7 ps 1*point lw 0.8*line lc rgb "#008b8b"
set label "" at screen 0.4683, 0.1790 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "pmc-dp" noenhanced at screen 0.5156, 0.1790
set arrow from screen 0.6733, 0.1790 to screen 0.7456, 0.1790 nohead lc rgb "#7b68ee" lw line dt solid
set label "" at screen 0.7094, 0.1790 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee"
set label "" at screen 0.7094, 0.1790 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "spectrum" noenhanced at screen 0.7567, 0.1790
set arrow from screen 0.1911, 0.1420 to screen 0.2633, 0.1420 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.2272, 0.1420 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.2744, 0.1420
set arrow from screen 0.4322, 0.1420 to screen 0.5044, 0.1420 nohead lc rgb "#e69f00" lw line dt solid
set label "" at screen 0.4683, 0.1420 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00"
set label "" at screen 0.4683, 0.1420 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "split-cp" noenhanced at screen 0.5156, 0.1420
set arrow from screen 0.6733, 0.1420 to screen 0.7456, 0.1420 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.7094, 0.1420 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.7094, 0.1420 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.7567, 0.1420
set arrow from screen 0.1911, 0.1049 to screen 0.2633, 0.1049 nohead lc rgb "#8fa31e" lw line dt solid
set label "" at screen 0.2272, 0.1049 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e"
set label "" at screen 0.2272, 0.1049 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc" noenhanced at screen 0.2744, 0.1049
set arrow from screen 0.4322, 0.1049 to screen 0.5044, 0.1049 nohead lc rgb "#009e73" lw line dt solid
set label "" at screen 0.4683, 0.1049 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73"
set label "zva" noenhanced at screen 0.5156, 0.1049
set arrow from screen 0.6733, 0.1049 to screen 0.7456, 0.1049 nohead lc rgb "#1b5e20" lw line dt solid
set label "" at screen 0.7094, 0.1049 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20"
set label "" at screen 0.7094, 0.1049 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc-zva" noenhanced at screen 0.7567, 0.1049
set arrow from screen 0.1911, 0.0679 to screen 0.2633, 0.0679 nohead lc rgb "#000000" lw line dt solid
set label "" at screen 0.2272, 0.0679 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000"
set label "" at screen 0.2272, 0.0679 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "exact" noenhanced at screen 0.2744, 0.0679
set arrow from screen 0.4322, 0.0679 to screen 0.5044, 0.0679 nohead lc rgb "#cc79a7" lw line dt solid
set label "" at screen 0.4683, 0.0679 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#cc79a7"
set label "" at screen 0.4683, 0.0679 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "wor" noenhanced at screen 0.5156, 0.0679
set arrow from screen 0.6733, 0.0679 to screen 0.7456, 0.0679 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.7094, 0.0679 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.7567, 0.0679
set arrow from screen 0.1911, 0.0309 to screen 0.2633, 0.0309 nohead lc rgb "#762a83" lw line dt solid
set label "" at screen 0.2272, 0.0309 front point pt 7 ps 1*point lw 0.8*line lc rgb "#762a83"
set label "" at screen 0.2272, 0.0309 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "auto" noenhanced at screen 0.2744, 0.0309
set label "" at screen 0.4683, 0.0309 front point pt 7 ps 1*point lw 0.8*line lc rgb "white"
set label "" at screen 0.4683, 0.0309 front point pt 6 ps 1*point lw 0.8*line lc rgb "black"
set label "unstable" noenhanced at screen 0.5156, 0.0309

set terminal pdfcairo enhanced size 5in, 4.5000in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedra-parallel-wnrv.pdf"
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
    $series10 using 1:2 with lines lc rgb "#8fa31e" lw line dt solid, \
    $series11 using 1:2 with lines lc rgb "#009e73" lw line dt solid, \
    $series12 using 1:2 with lines lc rgb "#1b5e20" lw line dt solid, \
    $series13 using 1:2 with lines lc rgb "#000000" lw line dt solid, \
    $series14 using 1:2 with lines lc rgb "#cc79a7" lw line dt solid, \
    $series15 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series16 using 1:2 with lines lc rgb "#762a83" lw line dt solid, \
    $series1 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series1 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "white", \
    $series2 using 1:($3 == 1 ? $2 : NaN) with points pt 6 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series3 using 1:($3 == 1 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "white", \
    $series3 using 1:($3 == 1 ? $2 : NaN) with points pt 10 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series4 using 1:($3 == 1 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "white", \
    $series4 using 1:($3 == 1 ? $2 : NaN) with points pt 14 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 1 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 1 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 1 ? $2 : NaN) with points pt 6 ps 1*point lw 0.8*line lc rgb "#008b8b", \
    $series5 using 1:($3 == 1 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "#008b8b", \
    $series6 using 1:($3 == 1 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "white", \
    $series6 using 1:($3 == 1 ? $2 : NaN) with points pt 12 ps 1.3*point lw 0.8*line lc rgb "#7b68ee", \
    $series6 using 1:($3 == 1 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "#7b68ee", \
    $series7 using 1:($3 == 1 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "white", \
    $series7 using 1:($3 == 1 ? $2 : NaN) with points pt 8 ps 1.3*point lw 0.8*line lc rgb "#d55e00", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00", \
    $series8 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series8 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#e69f00", \
    $series8 using 1:($3 == 1 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "#e69f00", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series9 using 1:($3 == 1 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "white", \
    $series9 using 1:($3 == 1 ? $2 : NaN) with points pt 10 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series9 using 1:($3 == 1 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "#8c510a", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series10 using 1:($3 == 1 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "white", \
    $series10 using 1:($3 == 1 ? $2 : NaN) with points pt 8 ps 1.3*point lw 0.8*line lc rgb "#8fa31e", \
    $series10 using 1:($3 == 1 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "#8fa31e", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73", \
    $series12 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20", \
    $series12 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series13 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000", \
    $series13 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series14 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#cc79a7", \
    $series14 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series15 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b", \
    $series16 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#762a83", \
    $series16 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 648 font "sans-serif,16" background "white" linewidth 2
set output "dodecahedra-parallel-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 648 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedra-parallel-wnrv.png"
replot
unset output
