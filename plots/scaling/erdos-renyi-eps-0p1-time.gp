# From this folder, "gnuplot erdos-renyi-eps-0p1-time.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
103 2.299274e-08 0 2.299274e-08 2.299274e-08
308 6.950128e-08 0 6.950128e-08 6.950128e-08
964 2.131416e-07 0 2.131416e-07 2.131416e-07
3212 7.232947e-07 0 7.232947e-07 7.232947e-07
9995 2.200068e-06 0 2.200068e-06 2.200068e-06
END

# "pmc"
$series2 << END
103 5.253887e-07 0 5.253887e-07 5.253887e-07
308 1.698225e-06 0 1.698225e-06 1.698225e-06
964 4.560361e-06 0 4.560361e-06 4.560361e-06
3212 1.320067e-05 0 1.320067e-05 1.320067e-05
9995 4.263513e-05 0 4.263513e-05 4.263513e-05
END

# "pmc-single"
$series3 << END
103 5.044797e-07 0 5.044797e-07 5.044797e-07
308 1.696198e-06 0 1.696198e-06 1.696198e-06
964 4.566077e-06 0 4.566077e-06 4.566077e-06
3212 1.320399e-05 0 1.320399e-05 1.320399e-05
9995 4.249345e-05 0 4.249345e-05 4.249345e-05
END

# "pmc-all"
$series4 << END
103 1.684008e-06 0 1.684008e-06 1.684008e-06
308 5.43681e-06 0 5.43681e-06 5.43681e-06
964 1.67681e-05 0 1.67681e-05 1.67681e-05
3212 7.289315e-05 0 7.289315e-05 7.289315e-05
9995 0.0002478412 0 0.0002478412 0.0002478412
END

# "spectrum"
$series5 << END
103 2.371738e-07 0 2.371738e-07 2.371738e-07
308 9.268682e-07 0 9.268682e-07 9.268682e-07
964 5.256598e-06 0 5.256598e-06 5.256598e-06
3212 2.059542e-05 0 2.059542e-05 2.059542e-05
9995 5.895646e-05 0 5.895646e-05 5.895646e-05
END

# "split-dp"
$series6 << END
103 5.472605e-06 0 5.472605e-06 5.472605e-06
308 6.678191e-06 0 6.678191e-06 6.678191e-06
964 2.893778e-05 0 2.893778e-05 2.893778e-05
3212 0.0001813886 0 0.0001813886 0.0001813886
9995 0.0006925389 0 0.0006925389 0.0006925389
END

# "cmc"
$series7 << END
103 2.845091e-08 0 2.845091e-08 2.845091e-08
308 7.356918e-08 0 7.356918e-08 7.356918e-08
964 2.141804e-07 0 2.141804e-07 2.141804e-07
3212 7.354127e-07 0 7.354127e-07 7.354127e-07
9995 2.192342e-06 0 2.192342e-06 2.192342e-06
END

# "zva"
$series8 << END
103 4.105186e-08 0 4.105186e-08 4.105186e-08
308 9.41512e-07 0 9.41512e-07 9.41512e-07
964 2.207904e-07 0 2.207904e-07 2.207904e-07
3212 8.058686e-05 0 8.058686e-05 8.058686e-05
9995 1.701161e-06 0 1.701161e-06 1.701161e-06
END

# "cmc-zva"
$series9 << END
103 4.516872e-08 0 4.516872e-08 4.516872e-08
308 4.63519e-07 0 4.63519e-07 4.63519e-07
964 2.355664e-07 0 2.355664e-07 2.355664e-07
3212 5.328659e-05 0 5.328659e-05 5.328659e-05
9995 1.714507e-06 0 1.714507e-06 1.714507e-06
END

# "wor"
$series10 << END
103 0.003856978 0 0.003856978 0.003856978
308 0.008119016 0 0.008119016 0.008119016
964 0.03205527 0 0.03205527 0.03205527
END

# "decomp"
$series11 << END
103 5.979319e-06 0 5.979319e-06 5.979319e-06
308 8.0349e-06 0 8.0349e-06 8.0349e-06
964 1.028642e-05 0 1.028642e-05 1.028642e-05
3212 3.567179e-05 0 3.567179e-05 3.567179e-05
9995 0.0001134141 0 0.0001134141 0.0001134141
END

# "gs"
$series12 << END
103 1.429681e-05 0 1.429681e-05 1.429681e-05
308 2.821782e-05 0 2.821782e-05 2.821782e-05
964 7.288928e-05 0 7.288928e-05 7.288928e-05
3212 0.0002407081 0 0.0002407081 0.0002407081
9995 0.00137574 0 0.00137574 0.00137574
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
set label "erdos-renyi (eps=0.1)" noenhanced at screen 0.5528, 0.9633 center
set xrange [8.193886540e+01:1.256406218e+04]
set logscale x
set xtics ()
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
set label "links" at screen 0.5528, 0.2100 center
set yrange [1.133379402e-08:6.503017111e-02]
set logscale y
set ytics ()
set ytics add ("10^{-7}" 1.0e-7 0)
set ytics add ("10^{-6}" 1.0e-6 0)
set ytics add ("10^{-5}" 1.0e-5 0)
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("10^{-3}" 1.0e-3 0)
set ytics add ("10^{-2}" 1.0e-2 0)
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
set output "erdos-renyi-eps-0p1-time.pdf"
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
set output "erdos-renyi-eps-0p1-time.svg"
replot

set terminal pngcairo enhanced size 720, 600 font "sans-serif,12" linewidth 2 pointscale 2
set output "erdos-renyi-eps-0p1-time.png"
replot
unset output
