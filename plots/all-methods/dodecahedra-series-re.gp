# From this folder, "gnuplot dodecahedra-series-re.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "crude"
$series1 << END
1e-06 4245.067 1 4245.067 4245.067 # no hits
0.0001 4245.067 1 4245.067 4245.067 # no hits

0.01 421.1077 0 421.1077 421.1077
0.1 10.73775 0 10.73775 10.73775
END

# "pmc"
$series2 << END
1e-06 130.818 0 130.818 130.818
0.0001 129.9194 0 129.9194 129.9194
0.01 72.82964 0 72.82964 72.82964
0.1 7.155026 0 7.155026 7.155026
END

# "pmc-single"
$series3 << END
1e-06 131.0202 0 131.0202 131.0202
0.0001 130.2206 0 130.2206 130.2206
0.01 73.18003 0 73.18003 73.18003
0.1 7.153609 0 7.153609 7.153609
END

# "pmc-all"
$series4 << END
1e-06 4.056643 0 4.056643 4.056643
0.0001 4.054818 0 4.054818 4.054818
0.01 3.928251 0 3.928251 3.928251
0.1 2.784891 0 2.784891 2.784891
END

# "pmc-dp"
$series5 << END
1e-06 113.0279 0 113.0279 113.0279
0.0001 113.5696 0 113.5696 113.5696
0.01 72.90254 0 72.90254 72.90254
0.1 7.140827 0 7.140827 7.140827
END

# "spectrum"
$series6 << END
1e-06 152.6993 0 152.6993 152.6993
0.0001 151.393 0 151.393 151.393
0.01 76.15891 0 76.15891 76.15891
0.1 7.138948 0 7.138948 7.138948
END

# "gs"
$series7 << END
1e-06 7.529872 0 7.529872 7.529872
0.0001 6.408153 0 6.408153 6.408153
0.01 4.678481 0 4.678481 4.678481
0.1 2.809317 0 2.809317 2.809317
END

# "split-cp"
$series8 << END
1e-06 8.318188 0 8.318188 8.318188
0.0001 6.947364 0 6.947364 6.947364
0.01 5.248461 0 5.248461 5.248461
0.1 3.101771 0 3.101771 3.101771
END

# "split-dp"
$series9 << END
1e-06 574.4895 0 574.4895 574.4895
0.0001 57.45154 0 57.45154 57.45154
0.01 10.70886 0 10.70886 10.70886
0.1 2.344817 0 2.344817 2.344817
END

# "cmc"
$series10 << END
1e-06 31.18905 0 31.18905 31.18905
0.0001 31.0559 0 31.0559 31.0559
0.01 27.05663 0 27.05663 27.05663
0.1 8.382151 0 8.382151 8.382151
END

# "zva"
$series11 << END
1e-06 1.269857 0 1.269857 1.269857
0.0001 1.270718 0 1.270718 1.270718
0.01 1.365904 0 1.365904 1.365904
0.1 3.860552 0 3.860552 3.860552
END

# "cmc-zva"
$series12 << END
1e-06 0.004474945 1 0.004474945 0.004474945
0.0001 0.04447901 0 0.04447901 0.04447901
0.01 0.5514773 0 0.5514773 0.5514773
0.1 5.42556 1 5.42556 5.42556
END

# "exact"
$series13 << END
1e-06 2.406972e-06 0 2.406972e-06 2.406972e-06 # y is 0
0.0001 2.406972e-06 0 2.406972e-06 2.406972e-06 # y is 0
0.01 2.406972e-06 0 2.406972e-06 2.406972e-06 # y is 0
0.1 2.406972e-06 0 2.406972e-06 2.406972e-06 # y is 0
END

# "wor"
$series14 << END
1e-06 7.732661e-07 0 7.732661e-07 7.732661e-07 # y is 0
0.0001 7.732661e-07 0 7.732661e-07 7.732661e-07 # y is 0
0.01 7.732661e-07 0 7.732661e-07 7.732661e-07 # y is 0
0.1 7.732661e-07 0 7.732661e-07 7.732661e-07 # y is 0
END

# "decomp"
$series15 << END
1e-06 2.484202e-07 0 2.484202e-07 2.484202e-07 # y is 0
0.0001 2.484202e-07 0 2.484202e-07 2.484202e-07 # y is 0

0.01 1.77858e-05 0 1.77858e-05 1.77858e-05
0.1 0.07411876 0 0.07411876 0.07411876
END

# "auto"
$series16 << END
1e-06 7.980771e-08 0 7.980771e-08 7.980771e-08 # y is 0
0.0001 7.980771e-08 0 7.980771e-08 7.980771e-08 # y is 0
0.01 7.980771e-08 0 7.980771e-08 7.980771e-08 # y is 0
0.1 7.980771e-08 0 7.980771e-08 7.980771e-08 # y is 0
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
set yrange [2.563910048e-08:1.321376705e+04]
set logscale y
set ytics ()
set ytics add ("" 1.0e-5 1)
set ytics add ("10^{-4}" 1.0e-4 0)
set ytics add ("" 1.0e-3 1)
set ytics add ("10^{-2}" 1.0e-2 0)
set ytics add ("" 1.0e-1 1)
set ytics add ("10^{0}" 1.0e0 0)
set ytics add ("" 1.0e1 1)
set ytics add ("10^{2}" 1.0e2 0)
set ytics add ("" 1.0e3 1)
set label "relative error of one sample" at screen 0.0250, 0.6389 center rotate by 90
set object rectangle from graph 0, first 7.4922640e-06 to graph 1, graph 0 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 7.4922640e-06 to graph 1, first 7.4922640e-06 nohead lw 0.5*line
set label "exact" at graph -0.02, first 4.3828633e-07 right
set object rectangle from graph 0, first 1.3637744e+03 to graph 1, graph 1 behind fillcolor rgb "#f0f0f0" fillstyle solid noborder
set arrow from graph 0, first 1.3637744e+03 to graph 1, first 1.3637744e+03 nohead lw 0.5*line
set label "no hits" at graph -0.02, first 4.2450674e+03 right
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
set output "dodecahedra-series-re.pdf"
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
set output "dodecahedra-series-re.svg"
replot

set terminal pngcairo enhanced size 720, 648 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedra-series-re.png"
replot
unset output
