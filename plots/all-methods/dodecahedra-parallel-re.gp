# From this folder, "gnuplot dodecahedra-parallel-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 99085.84 1 99085.84 99085.84 # no hits
0.0001 99085.84 1 99085.84 99085.84 # no hits
0.01 99085.84 1 99085.84 99085.84 # no hits

0.1 5418.499 1 5418.499 5418.499
END

# "pmc"
$series2 << END
1e-06 807.9604 1 807.9604 807.9604
0.0001 809.8591 1 809.8591 809.8591
0.01 811.8127 1 811.8127 811.8127
0.1 533.6637 1 533.6637 533.6637
END

# "pmc-single"
$series3 << END
1e-06 808.9104 1 808.9104 808.9104
0.0001 811.5958 1 811.5958 811.5958
0.01 800.582 1 800.582 800.582
0.1 536.5698 1 536.5698 536.5698
END

# "pmc-all"
$series4 << END
1e-06 196.2259 1 196.2259 196.2259
0.0001 196.0264 1 196.0264 196.0264
0.01 173.8624 1 173.8624 173.8624
0.1 64.19058 0 64.19058 64.19058
END

# "pmc-dp"
$series5 << END
1e-06 299.5019 1 299.5019 299.5019
0.0001 301.5064 1 301.5064 301.5064
0.01 297.2224 1 297.2224 297.2224
0.1 187.9398 1 187.9398 187.9398
END

# "spectrum"
$series6 << END
1e-06 916.3384 1 916.3384 916.3384
0.0001 916.1541 1 916.1541 916.1541
0.01 894.1663 1 894.1663 894.1663
0.1 445.3044 1 445.3044 445.3044
END

# "gs"
$series7 << END
1e-06 10.34634 1 10.34634 10.34634
0.0001 8.514245 0 8.514245 8.514245
0.01 7.976743 0 7.976743 7.976743
0.1 5.463674 0 5.463674 5.463674
END

# "split-cp"
$series8 << END
1e-06 24.72215 1 24.72215 24.72215
0.0001 26.69392 1 26.69392 26.69392
0.01 21.40487 0 21.40487 21.40487
0.1 12.28083 0 12.28083 12.28083
END

# "split-dp"
$series9 << END
1e-06 538963.2 1 538963.2 538963.2 # no hits
0.0001 538963.2 1 538963.2 538963.2 # no hits

0.01 24.8566 1 24.8566 24.8566
0.1 4.083718 0 4.083718 4.083718
END

# "cmc"
$series10 << END
1e-06 1128.972 0 1128.972 1128.972
0.0001 1310.86 0 1310.86 1310.86
0.01 1191.735 1 1191.735 1191.735
0.1 212.3844 0 212.3844 212.3844
END

# "zva"
$series11 << END
1e-06 0.002685811 0 0.002685811 0.002685811
0.0001 0.02750361 0 0.02750361 0.02750361
0.01 0.2902344 0 0.2902344 0.2902344
0.1 2.049358 0 2.049358 2.049358
END

# "cmc-zva"
$series12 << END
1e-06 0.00222795 0 0.00222795 0.00222795
0.0001 0.02416763 0 0.02416763 0.02416763
0.01 0.2638593 0 0.2638593 0.2638593
0.1 1.742627 0 1.742627 1.742627
END

# "exact"
$series13 << END
1e-06 8.710509e-09 0 8.710509e-09 8.710509e-09 # y is 0
0.0001 8.710509e-09 0 8.710509e-09 8.710509e-09 # y is 0
0.01 8.710509e-09 0 8.710509e-09 8.710509e-09 # y is 0
0.1 8.710509e-09 0 8.710509e-09 8.710509e-09 # y is 0
END

# "wor"
$series14 << END
1e-06 1.601386e-09 0 1.601386e-09 1.601386e-09 # y is 0
0.0001 1.601386e-09 0 1.601386e-09 1.601386e-09 # y is 0
0.01 1.601386e-09 0 1.601386e-09 1.601386e-09 # y is 0
0.1 1.601386e-09 0 1.601386e-09 1.601386e-09 # y is 0
END

# "decomp"
$series15 << END
1e-06 2.944073e-10 0 2.944073e-10 2.944073e-10 # y is 0

0.0001 1.592855e-07 0 1.592855e-07 1.592855e-07
0.01 0.001432283 0 0.001432283 0.001432283
0.1 0.3597854 0 0.3597854 0.3597854
END

# "auto"
$series16 << END
1e-06 5.412539e-11 0 5.412539e-11 5.412539e-11 # y is 0
0.0001 5.412539e-11 0 5.412539e-11 5.412539e-11 # y is 0
0.01 5.412539e-11 0 5.412539e-11 5.412539e-11 # y is 0
0.1 5.412539e-11 0 5.412539e-11 5.412539e-11 # y is 0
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
set yrange [9.950697307e-12:2.931612802e+06]
set logscale y
set ytics ()
set ytics add ("" 1.0e-7 1)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("" 1.0e-5 1)
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("" 1.0e-3 1)
set ytics add ("10^{-2}" 1.0e-2 0)
set ytics add ("" 1.0e-1 1)
set ytics add ("10^{0}" 1.0e0 0)
set ytics add ("" 1.0e1 1)
set ytics add ("10^{2}" 1.0e2 0)
set ytics add ("" 1.0e3 1)
set ytics add ("10^{4}" 1.0e4 0)
set label "relative error of one sample" at screen 0.0250, 0.6389 center rotate by 90
set object rectangle from graph 0, first 4.7379558e-08 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 4.7379558e-08 to graph 1, first 4.7379558e-08 nohead lw 0.5*line
set label "exact" at graph -0.02, first 6.8662919e-10 right
set object rectangle from graph 0, first 1.8216465e+04 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.8216465e+04 to graph 1, first 1.8216465e+04 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 2.3109224e+05 right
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
set output "dodecahedra-parallel-re.pdf"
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
set output "dodecahedra-parallel-re.svg"
replot

set terminal pngcairo enhanced size 720, 648 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedra-parallel-re.png"
replot
unset output
