# From this folder, "gnuplot dodecahedron-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 5302.232 1 5302.232 5302.232 # no hits
0.0001 5302.232 1 5302.232 5302.232 # no hits

0.01 696.4217 0 696.4217 696.4217
0.1 18.62058 0 18.62058 18.62058
END

# "pmc"
$series2 << END
1e-06 44.53177 0 44.53177 44.53177
0.0001 44.41825 0 44.41825 44.41825
0.01 35.76149 0 35.76149 35.76149
0.1 8.126005 0 8.126005 8.126005
END

# "pmc-single"
$series3 << END
1e-06 44.47201 0 44.47201 44.47201
0.0001 44.41921 0 44.41921 44.41921
0.01 35.80341 0 35.80341 35.80341
0.1 8.124976 0 8.124976 8.124976
END

# "pmc-all"
$series4 << END
1e-06 4.346051 0 4.346051 4.346051
0.0001 4.344286 0 4.344286 4.344286
0.01 4.209789 0 4.209789 4.209789
0.1 3.019065 0 3.019065 3.019065
END

# "pmc-dp"
$series5 << END
1e-06 45.05115 0 45.05115 45.05115
0.0001 45.00019 0 45.00019 45.00019
0.01 36.09423 0 36.09423 36.09423
0.1 8.120683 0 8.120683 8.120683
END

# "spectrum"
$series6 << END
1e-06 45.23067 0 45.23067 45.23067
0.0001 45.12502 0 45.12502 45.12502
0.01 36.01802 0 36.01802 36.01802
0.1 8.130902 0 8.130902 8.130902
END

# "gs"
$series7 << END
1e-06 7.646086 0 7.646086 7.646086
0.0001 6.448373 0 6.448373 6.448373
0.01 4.554452 0 4.554452 4.554452
0.1 2.922497 0 2.922497 2.922497
END

# "split-cp"
$series8 << END
1e-06 8.07195 0 8.07195 8.07195
0.0001 6.85023 0 6.85023 6.85023
0.01 5.253967 0 5.253967 5.253967
0.1 3.463434 0 3.463434 3.463434
END

# "split-dp"
$series9 << END
1e-06 995.0011 0 995.0011 995.0011
0.0001 98.93395 0 98.93395 98.93395
0.01 18.5087 0 18.5087 18.5087
0.1 4.13198 0 4.13198 4.13198
END

# "cmc"
$series10 << END
1e-06 10.34238 0 10.34238 10.34238
0.0001 10.3375 0 10.3375 10.3375
0.01 9.818875 0 9.818875 9.818875
0.1 5.890422 0 5.890422 5.890422
END

# "zva"
$series11 << END
1e-06 0.001349014 0 0.001349014 0.001349014
0.0001 0.01573686 0 0.01573686 0.01573686
0.01 0.1662537 0 0.1662537 0.1662537
0.1 0.9464196 0 0.9464196 0.9464196
END

# "cmc-zva"
$series12 << END
1e-06 0.001203181 0 0.001203181 0.001203181
0.0001 0.01392854 0 0.01392854 0.01392854
0.01 0.1495132 0 0.1495132 0.1495132
0.1 0.8728496 0 0.8728496 0.8728496
END

# "exact"
$series13 << END
1e-06 9.756864e-05 0 9.756864e-05 9.756864e-05 # y is 0
0.0001 9.756864e-05 0 9.756864e-05 9.756864e-05 # y is 0
0.01 9.756864e-05 0 9.756864e-05 9.756864e-05 # y is 0
0.1 9.756864e-05 0 9.756864e-05 9.756864e-05 # y is 0
END

# "wor"
$series14 << END
1e-06 3.773714e-05 0 3.773714e-05 3.773714e-05 # y is 0
0.0001 3.773714e-05 0 3.773714e-05 3.773714e-05 # y is 0
0.01 3.773714e-05 0 3.773714e-05 3.773714e-05 # y is 0
0.1 3.773714e-05 0 3.773714e-05 3.773714e-05 # y is 0
END

# "decomp"
$series15 << END
1e-06 1.459579e-05 0 1.459579e-05 1.459579e-05 # y is 0
0.0001 1.459579e-05 0 1.459579e-05 1.459579e-05 # y is 0
0.01 1.459579e-05 0 1.459579e-05 1.459579e-05 # y is 0

0.1 0.0005199306 0 0.0005199306 0.0005199306
END

# "auto"
$series16 << END
1e-06 5.645293e-06 0 5.645293e-06 5.645293e-06 # y is 0
0.0001 5.645293e-06 0 5.645293e-06 5.645293e-06 # y is 0
0.01 5.645293e-06 0 5.645293e-06 5.645293e-06 # y is 0
0.1 5.645293e-06 0 5.645293e-06 5.645293e-06 # y is 0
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
set label "dodecahedron" noenhanced at screen 0.5528, 0.9660 center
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
set yrange [2.183460053e-06:1.370881626e+04]
set logscale y
set ytics ()
set ytics add ("10^{-3}" 1.0e-3 0)
set ytics add ("10^{-2}" 1.0e-2 0)
set ytics add ("10^{-1}" 1.0e-1 0)
set ytics add ("10^{0}" 1.0e0 0)
set ytics add ("10^{1}" 1.0e1 0)
set ytics add ("10^{2}" 1.0e2 0)
set ytics add ("10^{3}" 1.0e3 0)
set label "relative error of one sample" at screen 0.0250, 0.6389 center rotate by 90
set object rectangle from graph 0, first 2.5226181e-04 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 2.5226181e-04 to graph 1, first 2.5226181e-04 nohead lw 0.5*line
set label "exact" at graph -0.02, first 2.3469205e-05 right
set object rectangle from graph 0, first 2.0507724e+03 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 2.0507724e+03 to graph 1, first 2.0507724e+03 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 5.3022317e+03 right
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

set terminal pdfcairo enhanced size 5in, 4.5000in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedron-re.pdf"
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
set output "dodecahedron-re.svg"
replot

set terminal pngcairo enhanced size 720, 648 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-re.png"
replot
unset output
