# From this folder, "gnuplot dodecahedron-54-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 577.1475 0 577.1475 577.1475
0.0001 57.71989 0 57.71989 57.71989
0.01 5.625714 0 5.625714 5.625714
0.1 1.340976 0 1.340976 1.340976
END

# "pmc"
$series2 << END
1e-06 4.134116 0 4.134116 4.134116
0.0001 4.121693 0 4.121693 4.121693
0.01 3.182526 0 3.182526 3.182526
0.1 1.04017 0 1.04017 1.04017
END

# "pmc-single"
$series3 << END
1e-06 4.133074 0 4.133074 4.133074
0.0001 4.120982 0 4.120982 4.120982
0.01 3.182555 0 3.182555 3.182555
0.1 1.040054 0 1.040054 1.040054
END

# "pmc-all"
$series4 << END
1e-06 3.823628 0 3.823628 3.823628
0.0001 3.814118 0 3.814118 3.814118
0.01 3.02965 0 3.02965 3.02965
0.1 1.030954 0 1.030954 1.030954
END

# "pmc-dp"
$series5 << END
1e-06 4.126514 0 4.126514 4.126514
0.0001 4.110397 0 4.110397 4.110397
0.01 3.176697 0 3.176697 3.176697
0.1 1.039031 0 1.039031 1.039031
END

# "spectrum"
$series6 << END
1e-06 4.113087 0 4.113087 4.113087
0.0001 4.100899 0 4.100899 4.100899
0.01 3.172209 0 3.172209 3.172209
0.1 1.040327 0 1.040327 1.040327
END

# "gs"
$series7 << END
1e-06 4.65842 0 4.65842 4.65842
0.0001 3.647855 0 3.647855 3.647855
0.01 2.330637 0 2.330637 2.330637
0.1 1.189478 0 1.189478 1.189478
END

# "split-cp"
$series8 << END
1e-06 4.247059 0 4.247059 4.247059
0.0001 3.451622 0 3.451622 3.451622
0.01 2.36563 0 2.36563 2.36563
0.1 1.2052 0 1.2052 1.2052
END

# "split-dp"
$series9 << END
1e-06 577.2371 0 577.2371 577.2371
0.0001 57.67238 0 57.67238 57.67238
0.01 5.633973 0 5.633973 5.633973
0.1 1.340078 0 1.340078 1.340078
END

# "decomp"
$series10 << END
1e-06 0.004260068 0 0.004260068 0.004260068 # y is 0
0.0001 0.004260068 0 0.004260068 0.004260068 # y is 0
0.01 0.004260068 0 0.004260068 0.004260068 # y is 0

0.1 0.0131823 0 0.0131823 0.0131823
END

# "auto"
$series11 << END
1e-06 0.002349147 0 0.002349147 0.002349147 # y is 0
0.0001 0.002349147 0 0.002349147 0.002349147 # y is 0
0.01 0.002349147 0 0.002349147 0.002349147 # y is 0

0.1 0.01318273 0 0.01318273 0.01318273
END

# "exact"
$series12 << END
1e-06 0.0012954 0 0.0012954 0.0012954 # y is 0
0.0001 0.0012954 0 0.0012954 0.0012954 # y is 0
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
set yrange [7.143279691e-04:9.849686698e+02]
set logscale y
set ytics ()
set ytics add ("0.01" 1.0e-2 0)
set ytics add ("0.1" 1.0e-1 0)
set ytics add ("1" 1.0e0 0)
set ytics add ("10" 1.0e1 0)
set ytics add ("100" 1.0e2 0)
set label "relative error of one sample" at screen 0.0250, 0.6100 center rotate by 90
set object rectangle from graph 0, first 7.7254338e-03 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 7.7254338e-03 to graph 1, first 7.7254338e-03 nohead lw 0.5*line
set label "exact" at graph -0.02, first 2.3491474e-03 right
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
set output "dodecahedron-54-re.pdf"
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
set output "dodecahedron-54-re.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-54-re.png"
replot
unset output
