# From this folder, "gnuplot arpanet-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 417068.6 1 417068.6 417068.6
0.0001 4094.2 0 4094.2 4094.2
0.01 39.11233 0 39.11233 39.11233
0.1 3.0792 0 3.0792 3.0792
END

# "pmc"
$series2 << END
1e-06 7.311351 0 7.311351 7.311351
0.0001 7.294678 0 7.294678 7.294678
0.01 5.74122 0 5.74122 5.74122
0.1 1.642554 0 1.642554 1.642554
END

# "pmc-single"
$series3 << END
1e-06 7.313378 0 7.313378 7.313378
0.0001 7.29516 0 7.29516 7.29516
0.01 5.740946 0 5.740946 5.740946
0.1 1.642375 0 1.642375 1.642375
END

# "pmc-all"
$series4 << END
1e-06 2.70653 0 2.70653 2.70653
0.0001 2.702498 0 2.702498 2.702498
0.01 2.369477 0 2.369477 2.369477
0.1 1.162425 0 1.162425 1.162425
END

# "pmc-dp"
$series5 << END
1e-06 7.329389 0 7.329389 7.329389
0.0001 7.312432 0 7.312432 7.312432
0.01 5.752016 0 5.752016 5.752016
0.1 1.641555 0 1.641555 1.641555
END

# "spectrum"
$series6 << END
1e-06 7.296488 0 7.296488 7.296488
0.0001 7.277869 0 7.277869 7.277869
0.01 5.732499 0 5.732499 5.732499
0.1 1.642716 0 1.642716 1.642716
END

# "gs"
$series7 << END
1e-06 6.497238 0 6.497238 6.497238
0.0001 5.400775 0 5.400775 5.400775
0.01 3.517553 0 3.517553 3.517553
0.1 1.870848 0 1.870848 1.870848
END

# "split-cp"
$series8 << END
1e-06 6.875473 0 6.875473 6.875473
0.0001 5.934569 0 5.934569 5.934569
0.01 4.138869 0 4.138869 4.138869
0.1 2.005627 0 2.005627 2.005627
END

# "split-dp"
$series9 << END
1e-06 966.8339 0 966.8339 966.8339
0.0001 105.2783 0 105.2783 105.2783
0.01 8.554239 0 8.554239 8.554239
0.1 2.30112 0 2.30112 2.30112
END

# "cmc"
$series10 << END
1e-06 2.828403 0 2.828403 2.828403
0.0001 2.82603 0 2.82603 2.82603
0.01 2.596115 0 2.596115 2.596115
0.1 1.417032 0 1.417032 1.417032
END

# "zva"
$series11 << END
1e-06 1.269422 0 1.269422 1.269422
0.0001 1.285872 0 1.285872 1.285872
0.01 2.15246 0 2.15246 2.15246
0.1 3.439793 0 3.439793 3.439793
END

# "cmc-zva"
$series12 << END
1e-06 0.6668357 0 0.6668357 0.6668357
0.0001 0.680206 0 0.680206 0.680206
0.01 1.880787 0 1.880787 1.880787
0.1 4.124138 0 4.124138 4.124138
END

# "exact"
$series13 << END
1e-06 0.1563746 0 0.1563746 0.1563746 # y is 0
0.0001 0.1563746 0 0.1563746 0.1563746 # y is 0
0.01 0.1563746 0 0.1563746 0.1563746 # y is 0
0.1 0.1563746 0 0.1563746 0.1563746 # y is 0
END

# "wor"
$series14 << END
1e-06 0.07146992 0 0.07146992 0.07146992 # y is 0
0.0001 0.07146992 0 0.07146992 0.07146992 # y is 0
0.01 0.07146992 0 0.07146992 0.07146992 # y is 0
0.1 0.07146992 0 0.07146992 0.07146992 # y is 0
END

# "decomp"
$series15 << END
1e-06 0.03266482 0 0.03266482 0.03266482 # y is 0
0.0001 0.03266482 0 0.03266482 0.03266482 # y is 0
0.01 0.03266482 0 0.03266482 0.03266482 # y is 0
0.1 0.03266482 0 0.03266482 0.03266482 # y is 0
END

# "auto"
$series16 << END
1e-06 0.01492922 0 0.01492922 0.01492922 # y is 0
0.0001 0.01492922 0 0.01492922 0.01492922 # y is 0
0.01 0.01492922 0 0.01492922 0.01492922 # y is 0
0.1 0.01492922 0 0.01492922 0.01492922 # y is 0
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
set label "arpanet" noenhanced at screen 0.5528, 0.9660 center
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
set yrange [6.823294008e-03:8.128620954e+05]
set logscale y
set ytics ()
set ytics add ("10^{0}" 1.0e0 0)
set ytics add ("10^{1}" 1.0e1 0)
set ytics add ("10^{2}" 1.0e2 0)
set ytics add ("10^{3}" 1.0e3 0)
set ytics add ("10^{4}" 1.0e4 0)
set ytics add ("10^{5}" 1.0e5 0)
set label "relative error of one sample" at screen 0.0250, 0.6389 center rotate by 90
set object rectangle from graph 0, first 3.4214438e-01 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 3.4214438e-01 to graph 1, first 3.4214438e-01 nohead lw 0.5*line
set label "exact" at graph -0.02, first 4.8317199e-02 right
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
set output "arpanet-re.pdf"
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
set output "arpanet-re.svg"
replot

set terminal pngcairo enhanced size 720, 648 font "sans-serif,12" linewidth 2 pointscale 2
set output "arpanet-re.png"
replot
unset output
