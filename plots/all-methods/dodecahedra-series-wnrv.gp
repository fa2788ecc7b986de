# From this folder, "gnuplot dodecahedra-series-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 0.6782487 1 0.6782487 0.6782487 # no hits
0.0001 0.6782487 1 0.6782487 0.6782487 # no hits

0.01 0.001959251 0 0.001959251 0.001959251
0.1 2.514763e-06 0 2.514763e-06 2.514763e-06
END

# "pmc"
$series2 << END
1e-06 0.02064834 0 0.02064834 0.02064834
0.0001 0.02033752 0 0.02033752 0.02033752
0.01 0.006358354 0 0.006358354 0.006358354
0.1 6.256529e-05 0 6.256529e-05 6.256529e-05
END

# "pmc-single"
$series3 << END
1e-06 0.02067691 0 0.02067691 0.02067691
0.0001 0.0203574 0 0.0203574 0.0203574
0.01 0.006505953 0 0.006505953 0.006505953
0.1 6.164446e-05 0 6.164446e-05 6.164446e-05
END

# "pmc-all"
$series4 << END
1e-06 3.419122e-05 0 3.419122e-05 3.419122e-05
0.0001 3.396362e-05 0 3.396362e-05 3.396362e-05
0.01 3.204347e-05 0 3.204347e-05 3.204347e-05
0.1 1.720781e-05 0 1.720781e-05 1.720781e-05
END

# "pmc-dp"
$series5 << END
1e-06 0.01756089 0 0.01756089 0.01756089
0.0001 0.01743031 0 0.01743031 0.01743031
0.01 0.007264407 0 0.007264407 0.007264407
0.1 6.906812e-05 0 6.906812e-05 6.906812e-05
END

# "spectrum"
$series6 << END
1e-06 0.01214739 0 0.01214739 0.01214739
0.0001 0.01194044 0 0.01194044 0.01194044
0.01 0.003021692 0 0.003021692 0.003021692
0.1 2.655077e-05 0 2.655077e-05 2.655077e-05
END

# "gs"
$series7 << END
1e-06 0.0008918816 0 0.0008918816 0.0008918816
0.0001 0.0005874447 0 0.0005874447 0.0005874447
0.01 0.0002749525 0 0.0002749525 0.0002749525
0.1 7.262544e-05 0 7.262544e-05 7.262544e-05
END

# "split-cp"
$series8 << END
1e-06 0.0004464622 0 0.0004464622 0.0004464622
0.0001 0.0002734483 0 0.0002734483 0.0002734483
0.01 0.0001252973 0 0.0001252973 0.0001252973
0.1 3.295677e-05 0 3.295677e-05 3.295677e-05
END

# "split-dp"
$series9 << END
1e-06 0.0001085746 0 0.0001085746 0.0001085746
0.0001 0.0001083521 0 0.0001083521 0.0001083521
0.01 0.0001103496 0 0.0001103496 0.0001103496
0.1 3.534837e-05 0 3.534837e-05 3.534837e-05
END

# "cmc"
$series10 << END
1e-06 5.605028e-06 0 5.605028e-06 5.605028e-06
0.0001 5.606956e-06 0 5.606956e-06 5.606956e-06
0.01 1.049669e-05 0 1.049669e-05 1.049669e-05
0.1 1.824159e-06 0 1.824159e-06 1.824159e-06
END

# "zva"
$series11 << END
1e-06 7.626119e-08 0 7.626119e-08 7.626119e-08
0.0001 7.459119e-08 0 7.459119e-08 7.459119e-08
0.01 9.897963e-08 0 9.897963e-08 9.897963e-08
0.1 2.29897e-06 0 2.29897e-06 2.29897e-06
END

# "cmc-zva"
$series12 << END
1e-06 6.933213e-13 1 6.933213e-13 6.933213e-13
0.0001 6.908226e-11 0 6.908226e-11 6.908226e-11
0.01 2.035745e-08 0 2.035745e-08 2.035745e-08
0.1 1.951431e-05 1 1.951431e-05 1.951431e-05
END

# "exact"
$series13 << END
1e-06 4.947133e-17 0 4.947133e-17 4.947133e-17 # y is 0
0.0001 4.947133e-17 0 4.947133e-17 4.947133e-17 # y is 0
0.01 4.947133e-17 0 4.947133e-17 4.947133e-17 # y is 0
0.1 4.947133e-17 0 4.947133e-17 4.947133e-17 # y is 0
END

# "wor"
$series14 << END
1e-06 6.818858e-18 0 6.818858e-18 6.818858e-18 # y is 0
0.0001 6.818858e-18 0 6.818858e-18 6.818858e-18 # y is 0
0.01 6.818858e-18 0 6.818858e-18 6.818858e-18 # y is 0
0.1 6.818858e-18 0 6.818858e-18 6.818858e-18 # y is 0
END

# "decomp"
$series15 << END
1e-06 9.398743e-19 0 9.398743e-19 9.398743e-19 # y is 0
0.0001 9.398743e-19 0 9.398743e-19 9.398743e-19 # y is 0

0.01 1.62277e-15 0 1.62277e-15 1.62277e-15
0.1 5.074879e-08 0 5.074879e-08 5.074879e-08
END

# "auto"
$series16 << END
1e-06 1.295472e-19 0 1.295472e-19 1.295472e-19 # y is 0
0.0001 1.295472e-19 0 1.295472e-19 1.295472e-19 # y is 0
0.01 1.295472e-19 0 1.295472e-19 1.295472e-19 # y is 0
0.1 1.295472e-19 0 1.295472e-19 1.295472e-19 # y is 0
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
set label "dodecahedra-series" noenhanced at screen 0.5528, 0.9660 center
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
set yrange [1.785607548e-20:4.920745027e+00]
set logscale y
set ytics ()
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
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.6389 center rotate by 90
set object rectangle from graph 0, first 3.5891818e-16 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 3.5891818e-16 to graph 1, first 3.5891818e-16 nohead lw 0.5*line
set label "exact" at graph -0.02, first 2.5315746e-18 right
set object rectangle from graph 0, first 9.3486109e-02 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 9.3486109e-02 to graph 1, first 9.3486109e-02 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 6.7824871e-01 right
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
set output "dodecahedra-series-wnrv.pdf"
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
    $series12 using 1:($3 == 1 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "white", \
    $series12 using 1:($3 == 1 ? $2 : NaN) with points pt 4 ps 0.9*point lw 0.8*line lc rgb "#1b5e20", \
    $series12 using 1:($3 == 1 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "#1b5e20", \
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
set output "dodecahedra-series-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 648 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedra-series-wnrv.png"
replot
unset output
