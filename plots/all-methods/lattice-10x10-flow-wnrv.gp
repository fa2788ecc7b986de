# From this folder, "gnuplot lattice-10x10-flow-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 2.373358e-05 0 2.373358e-05 2.373358e-05
0.0001 2.437173e-05 0 2.437173e-05 2.437173e-05
0.01 3.207952e-05 0 3.207952e-05 3.207952e-05
0.1 2.351454e-05 0 2.351454e-05 2.351454e-05
END

# "pmc"
$series2 << END
1e-06 0.004194501 0 0.004194501 0.004194501
0.0001 0.004993547 0 0.004993547 0.004993547
0.01 0.002190245 0 0.002190245 0.002190245
0.1 0.0002447027 0 0.0002447027 0.0002447027
END

# "pmc-single"
$series3 << END
1e-06 0.003397174 0 0.003397174 0.003397174
0.0001 0.00331141 0 0.00331141 0.00331141
0.01 0.003618412 0 0.003618412 0.003618412
0.1 0.0008930509 0 0.0008930509 0.0008930509
END

# "pmc-all"
$series4 << END
1e-06 0.002074977 0 0.002074977 0.002074977
0.0001 0.001645265 0 0.001645265 0.001645265
0.01 0.001199388 0 0.001199388 0.001199388
0.1 0.0007977441 0 0.0007977441 0.0007977441
END

# "gs"
$series5 << END
1e-06 0.0003183154 0 0.0003183154 0.0003183154
0.0001 0.0002671726 0 0.0002671726 0.0002671726
0.01 0.0001910834 0 0.0001910834 0.0001910834
0.1 0.0001210367 0 0.0001210367 0.0001210367
END

# "split-cp"
$series6 << END
1e-06 0.0001227646 0 0.0001227646 0.0001227646
0.0001 7.92235e-05 0 7.92235e-05 7.92235e-05
0.01 4.973278e-05 0 4.973278e-05 4.973278e-05
0.1 6.174921e-05 0 6.174921e-05 6.174921e-05
END

# "split-dp"
$series7 << END
1e-06 0.0001673487 0 0.0001673487 0.0001673487
0.0001 0.0001765307 0 0.0001765307 0.0001765307
0.01 0.0002090733 0 0.0002090733 0.0002090733
0.1 9.695385e-05 0 9.695385e-05 9.695385e-05
END

# "decomp"
$series8 << END
1e-06 2.541683e-18 0 2.541683e-18 2.541683e-18 # y is 0
0.0001 2.541683e-18 0 2.541683e-18 2.541683e-18 # y is 0

0.01 7.362818e-17 0 7.362818e-17 7.362818e-17
0.1 4.542948e-12 0 4.542948e-12 4.542948e-12
END

# "auto"
$series9 << END
1e-06 4.312874e-19 0 4.312874e-19 4.312874e-19 # y is 0
0.0001 4.312874e-19 0 4.312874e-19 4.312874e-19 # y is 0

0.01 7.469301e-17 0 7.469301e-17 7.469301e-17
0.1 4.885985e-12 0 4.885985e-12 4.885985e-12
END

# "exact"
$series10 << END
1e-06 7.318335e-20 0 7.318335e-20 7.318335e-20 # y is 0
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
set label "lattice-10x10-flow  (demand=10)" noenhanced at screen 0.5528, 0.9633 center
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
set yrange [1.241817504e-20:2.454581361e-02]
set logscale y
set ytics ()
set ytics add ("10^{-16}" 1.0e-16 0)
set ytics add ("" 1.0e-15 1)
set ytics add ("10^{-14}" 1.0e-14 0)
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
set object rectangle from graph 0, first 1.4978759e-17 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.4978759e-17 to graph 1, first 1.4978759e-17 nohead lw 0.5*line
set label "exact" at graph -0.02, first 4.3128743e-19 right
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
set arrow from screen 0.4322, 0.1133 to screen 0.5044, 0.1133 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.4683, 0.1133 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.5156, 0.1133
set arrow from screen 0.6733, 0.1133 to screen 0.7456, 0.1133 nohead lc rgb "#e69f00" lw line dt solid
set label "" at screen 0.7094, 0.1133 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00"
set label "" at screen 0.7094, 0.1133 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "split-cp" noenhanced at screen 0.7567, 0.1133
set arrow from screen 0.1911, 0.0733 to screen 0.2633, 0.0733 nohead lc rgb "#8c510a" lw line dt solid
set label "" at screen 0.2272, 0.0733 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a"
set label "" at screen 0.2272, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "split-dp" noenhanced at screen 0.2744, 0.0733
set arrow from screen 0.4322, 0.0733 to screen 0.5044, 0.0733 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.4683, 0.0733 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.5156, 0.0733
set arrow from screen 0.6733, 0.0733 to screen 0.7456, 0.0733 nohead lc rgb "#762a83" lw line dt solid
set label "" at screen 0.7094, 0.0733 front point pt 7 ps 1*point lw 0.8*line lc rgb "#762a83"
set label "" at screen 0.7094, 0.0733 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "auto" noenhanced at screen 0.7567, 0.0733
set arrow from screen 0.1911, 0.0333 to screen 0.2633, 0.0333 nohead lc rgb "#000000" lw line dt solid
set label "" at screen 0.2272, 0.0333 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000"
set label "" at screen 0.2272, 0.0333 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "exact" noenhanced at screen 0.2744, 0.0333

set terminal pdfcairo enhanced size 5in, 4.1667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "lattice-10x10-flow-wnrv.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series6 using 1:2 with lines lc rgb "#e69f00" lw line dt solid, \
    $series7 using 1:2 with lines lc rgb "#8c510a" lw line dt solid, \
    $series8 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series9 using 1:2 with lines lc rgb "#762a83" lw line dt solid, \
    $series10 using 1:2 with lines lc rgb "#000000" lw line dt solid, \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666", \
    $series2 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2", \
    $series3 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80", \
    $series4 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series5 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00", \
    $series6 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 11 ps 1.3*point lw 0.8*line lc rgb "#8c510a", \
    $series7 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series8 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#762a83", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 600 font "sans-serif,16" background "white" linewidth 2
set output "lattice-10x10-flow-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "lattice-10x10-flow-wnrv.png"
replot
unset output
