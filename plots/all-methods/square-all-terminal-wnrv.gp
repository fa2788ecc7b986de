# From this folder, "gnuplot square-all-terminal-wnrv.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
0.001 7.825491e-06 0 7.825491e-06 7.825491e-06
0.1 1.736582e-08 0 1.736582e-08 1.736582e-08
END

# "pmc"
$series2 << END
0.001 2.244338e-09 0 2.244338e-09 2.244338e-09 # y is 0
0.1 2.244338e-09 0 2.244338e-09 2.244338e-09 # y is 0
END

# "pmc-single"
$series3 << END
0.001 1.658674e-09 0 1.658674e-09 1.658674e-09 # y is 0
0.1 1.658674e-09 0 1.658674e-09 1.658674e-09 # y is 0
END

# "pmc-all"
$series4 << END
0.001 1.225839e-09 0 1.225839e-09 1.225839e-09 # y is 0
0.1 1.225839e-09 0 1.225839e-09 1.225839e-09 # y is 0
END

# "pmc-dp"
$series5 << END
0.001 9.059539e-10 0 9.059539e-10 9.059539e-10 # y is 0
0.1 9.059539e-10 0 9.059539e-10 9.059539e-10 # y is 0
END

# "spectrum"
$series6 << END
0.001 6.695433e-10 0 6.695433e-10 6.695433e-10 # y is 0
0.1 6.695433e-10 0 6.695433e-10 6.695433e-10 # y is 0
END

# "gs"
$series7 << END
0.001 1.552112e-05 0 1.552112e-05 1.552112e-05
0.1 1.086495e-06 0 1.086495e-06 1.086495e-06
END

# "split-cp"
$series8 << END
0.001 1.094763e-05 0 1.094763e-05 1.094763e-05
0.1 8.020955e-07 0 8.020955e-07 8.020955e-07
END

# "cmc"
$series9 << END
0.001 7.901996e-07 0 7.901996e-07 7.901996e-07
0.1 9.701541e-09 0 9.701541e-09 9.701541e-09
END

# "zva"
$series10 << END
0.001 5.690096e-09 0 5.690096e-09 5.690096e-09
0.1 4.560488e-09 0 4.560488e-09 4.560488e-09
END

# "cmc-zva"
$series11 << END
0.001 2.175141e-08 0 2.175141e-08 2.175141e-08
0.1 1.853224e-08 0 1.853224e-08 1.853224e-08
END

# "exact"
$series12 << END
0.001 4.948246e-10 0 4.948246e-10 4.948246e-10 # y is 0
0.1 4.948246e-10 0 4.948246e-10 4.948246e-10 # y is 0
END

# "wor"
$series13 << END
0.001 3.656991e-10 0 3.656991e-10 3.656991e-10 # y is 0
0.1 3.656991e-10 0 3.656991e-10 3.656991e-10 # y is 0
END

# "decomp"
$series14 << END
0.001 2.702691e-10 0 2.702691e-10 2.702691e-10 # y is 0
0.1 2.702691e-10 0 2.702691e-10 2.702691e-10 # y is 0
END

# "auto"
$series15 << END
0.001 1.997418e-10 0 1.997418e-10 1.997418e-10 # y is 0
0.1 1.997418e-10 0 1.997418e-10 1.997418e-10 # y is 0
END

set lmargin at screen 0.1444
set rmargin at screen 0.9611
set tmargin at screen 0.9295
set bmargin at screen 0.3205
unset key
set border lw 0.6*line
set tics scale 0.7, 0.35
set errorbars 0
set xtics offset 0, 0.2
set ytics offset 0.3, 0
set grid lc rgb "#dddddd" lw 0.4*line dt solid
set label "square-all-terminal" noenhanced at screen 0.5528, 0.9647 center
set xrange [1.258925412e-01:7.943282347e-04]
set logscale x
set xtics ()
set xtics add ("" 8.0e-4 1)
set xtics add ("" 9.0e-4 1)
set xtics add ("10^{-3}" 1.0e-3 0)
set xtics add ("" 2.0e-3 1)
set xtics add ("" 3.0e-3 1)
set xtics add ("" 4.0e-3 1)
set xtics add ("" 5.0e-3 1)
set xtics add ("" 6.0e-3 1)
set xtics add ("" 7.0e-3 1)
set xtics add ("" 8.0e-3 1)
set xtics add ("" 9.0e-3 1)
set xtics add ("10^{-2}" 1.0e-2 0)
set xtics add ("" 2.0e-2 1)
set xtics add ("" 3.0e-2 1)
set xtics add ("" 4.0e-2 1)
set xtics add ("" 5.0e-2 1)
set xtics add ("" 6.0e-2 1)
set xtics add ("" 7.0e-2 1)
set xtics add ("" 8.0e-2 1)
set xtics add ("" 9.0e-2 1)
set xtics add ("10^{-1}" 1.0e-1 0)
set label "ε" at screen 0.5528, 0.2404 center
set yrange [1.476187736e-10:2.330872426e-05]
set logscale y
set ytics ()
set ytics add ("" 4.0e-9 1)
set ytics add ("" 5.0e-9 1)
set ytics add ("" 6.0e-9 1)
set ytics add ("" 7.0e-9 1)
set ytics add ("" 8.0e-9 1)
set ytics add ("" 9.0e-9 1)
set ytics add ("10^{-8}" 1.0e-8 0)
set ytics add ("" 2.0e-8 1)
set ytics add ("" 3.0e-8 1)
set ytics add ("" 4.0e-8 1)
set ytics add ("" 5.0e-8 1)
set ytics add ("" 6.0e-8 1)
set ytics add ("" 7.0e-8 1)
set ytics add ("" 8.0e-8 1)
set ytics add ("" 9.0e-8 1)
set ytics add ("10^{-7}" 1.0e-7 0)
set ytics add ("" 2.0e-7 1)
set ytics add ("" 3.0e-7 1)
set ytics add ("" 4.0e-7 1)
set ytics add ("" 5.0e-7 1)
set ytics add ("" 6.0e-7 1)
set ytics add ("" 7.0e-7 1)
set ytics add ("" 8.0e-7 1)
set ytics add ("" 9.0e-7 1)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("" 2.0e-6 1)
set ytics add ("" 3.0e-6 1)
set ytics add ("" 4.0e-6 1)
set ytics add ("" 5.0e-6 1)
set ytics add ("" 6.0e-6 1)
set ytics add ("" 7.0e-6 1)
set ytics add ("" 8.0e-6 1)
set ytics add ("" 9.0e-6 1)
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("" 2.0e-5 1)
set label "WNRV (CPU seconds × RE^2)" at screen 0.0250, 0.6250 center rotate by 90
set object rectangle from graph 0, first 3.0367970e-09 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 3.0367970e-09 to graph 1, first 3.0367970e-09 nohead lw 0.5*line
set label "exact" at graph -0.02, first 6.6954331e-10 right
set arrow from screen 0.1911, 0.1859 to screen 0.2633, 0.1859 nohead lc rgb "#666666" lw line dt solid
set label "" at screen 0.2272, 0.1859 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#666666"
set label "crude" noenhanced at screen 0.2744, 0.1859
set arrow from screen 0.4322, 0.1859 to screen 0.5044, 0.1859 nohead lc rgb "#0072b2" lw line dt solid
set label "" at screen 0.4683, 0.1859 front point pt 7 ps 1*point lw 0.8*line lc rgb "#0072b2"
set label "pmc" noenhanced at screen 0.5156, 0.1859
set arrow from screen 0.6733, 0.1859 to screen 0.7456, 0.1859 nohead lc rgb "#3fa7dd" lw line dt solid
set label "" at screen 0.7094, 0.1859 front point pt 11 ps 1.3*point lw 0.8*line lc rgb "#3fa7dd"
set label "pmc-single" noenhanced at screen 0.7567, 0.1859
set arrow from screen 0.1911, 0.1474 to screen 0.2633, 0.1474 nohead lc rgb "#1b2a80" lw line dt solid
set label "" at screen 0.2272, 0.1474 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#1b2a80"
set label "" at screen 0.2272, 0.1474 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "pmc-all" noenhanced at screen 0.2744, 0.1474
set arrow from screen 0.4322, 0.1474 to screen 0.5044, 0.1474 nohead lc rgb "#008b8b" lw line dt solid
set label "" at screen 0.4683, 0.1474 front point pt 7 ps 1*point lw 0.8*line lc rgb "#008b8b"
set label "" at screen 0.4683, 0.1474 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "pmc-dp" noenhanced at screen 0.5156, 0.1474
set arrow from screen 0.6733, 0.1474 to screen 0.7456, 0.1474 nohead lc rgb "#7b68ee" lw line dt solid
set label "" at screen 0.7094, 0.1474 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee"
set label "" at screen 0.7094, 0.1474 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "spectrum" noenhanced at screen 0.7567, 0.1474
set arrow from screen 0.1911, 0.1090 to screen 0.2633, 0.1090 nohead lc rgb "#d55e00" lw line dt solid
set label "" at screen 0.2272, 0.1090 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#d55e00"
set label "gs" noenhanced at screen 0.2744, 0.1090
set arrow from screen 0.4322, 0.1090 to screen 0.5044, 0.1090 nohead lc rgb "#e69f00" lw line dt solid
set label "" at screen 0.4683, 0.1090 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#e69f00"
set label "" at screen 0.4683, 0.1090 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "split-cp" noenhanced at screen 0.5156, 0.1090
set arrow from screen 0.6733, 0.1090 to screen 0.7456, 0.1090 nohead lc rgb "#8fa31e" lw line dt solid
set label "" at screen 0.7094, 0.1090 front point pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e"
set label "" at screen 0.7094, 0.1090 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc" noenhanced at screen 0.7567, 0.1090
set arrow from screen 0.1911, 0.0705 to screen 0.2633, 0.0705 nohead lc rgb "#009e73" lw line dt solid
set label "" at screen 0.2272, 0.0705 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73"
set label "zva" noenhanced at screen 0.2744, 0.0705
set arrow from screen 0.4322, 0.0705 to screen 0.5044, 0.0705 nohead lc rgb "#1b5e20" lw line dt solid
set label "" at screen 0.4683, 0.0705 front point pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20"
set label "" at screen 0.4683, 0.0705 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "cmc-zva" noenhanced at screen 0.5156, 0.0705
set arrow from screen 0.6733, 0.0705 to screen 0.7456, 0.0705 nohead lc rgb "#000000" lw line dt solid
set label "" at screen 0.7094, 0.0705 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000"
set label "" at screen 0.7094, 0.0705 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "exact" noenhanced at screen 0.7567, 0.0705
set arrow from screen 0.1911, 0.0321 to screen 0.2633, 0.0321 nohead lc rgb "#cc79a7" lw line dt solid
set label "" at screen 0.2272, 0.0321 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#cc79a7"
set label "" at screen 0.2272, 0.0321 front point pt 1 ps 0.5*point lw 0.8*line lc rgb "white"
set label "wor" noenhanced at screen 0.2744, 0.0321
set arrow from screen 0.4322, 0.0321 to screen 0.5044, 0.0321 nohead lc rgb "#b2182b" lw line dt solid
set label "" at screen 0.4683, 0.0321 front point pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b"
set label "decomp" noenhanced at screen 0.5156, 0.0321
set arrow from screen 0.6733, 0.0321 to screen 0.7456, 0.0321 nohead lc rgb "#762a83" lw line dt solid
set label "" at screen 0.7094, 0.0321 front point pt 7 ps 1*point lw 0.8*line lc rgb "#762a83"
set label "" at screen 0.7094, 0.0321 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "auto" noenhanced at screen 0.7567, 0.0321

set terminal pdfcairo enhanced size 5in, 4.3333in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "square-all-terminal-wnrv.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#666666" lw line dt solid, \
    $series2 using 1:2 with lines lc rgb "#0072b2" lw line dt solid, \
    $series3 using 1:2 with lines lc rgb "#3fa7dd" lw line dt solid, \
    $series4 using 1:2 with lines lc rgb "#1b2a80" lw line dt solid, \
    $series5 using 1:2 with lines lc rgb "#008b8b" lw line dt solid, \
    $series6 using 1:2 with lines lc rgb "#7b68ee" lw line dt solid, \
    $series7 using 1:2 with lines lc rgb "#d55e00" lw line dt solid, \
    $series8 using 1:2 with lines lc rgb "#e69f00" lw line dt solid, \
    $series9 using 1:2 with lines lc rgb "#8fa31e" lw line dt solid, \
    $series10 using 1:2 with lines lc rgb "#009e73" lw line dt solid, \
    $series11 using 1:2 with lines lc rgb "#1b5e20" lw line dt solid, \
    $series12 using 1:2 with lines lc rgb "#000000" lw line dt solid, \
    $series13 using 1:2 with lines lc rgb "#cc79a7" lw line dt solid, \
    $series14 using 1:2 with lines lc rgb "#b2182b" lw line dt solid, \
    $series15 using 1:2 with lines lc rgb "#762a83" lw line dt solid, \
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
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 9 ps 1.3*point lw 0.8*line lc rgb "#8fa31e", \
    $series9 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series10 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#009e73", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 5 ps 0.9*point lw 0.8*line lc rgb "#1b5e20", \
    $series11 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white", \
    $series12 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 1.3*point lw 0.8*line lc rgb "#000000", \
    $series12 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series13 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#cc79a7", \
    $series13 using 1:($3 == 0 ? $2 : NaN) with points pt 1 ps 0.5*point lw 0.8*line lc rgb "white", \
    $series14 using 1:($3 == 0 ? $2 : NaN) with points pt 15 ps 1.15*point lw 0.8*line lc rgb "#b2182b", \
    $series15 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 1*point lw 0.8*line lc rgb "#762a83", \
    $series15 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.15*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 624 font "sans-serif,16" background "white" linewidth 2
set output "square-all-terminal-wnrv.svg"
replot

set terminal pngcairo enhanced size 720, 624 font "sans-serif,12" linewidth 2 pointscale 2
set output "square-all-terminal-wnrv.png"
replot
unset output
