# From this folder, "gnuplot dodecahedron-54-spectrum.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "spectrum"
$series1 << END
1 0.055165 0 0.05417296 0.05617413
2 0.115115 0 0.1137236 0.1165212
3 0.179515 0 0.1778392 0.1812031
4 0.248085 0 0.246197 0.2499827
5 0.32014 0 0.3180989 0.3221881
6 0.39762 0 0.3954771 0.3997668
7 0.47788 0 0.4756913 0.4800696
8 0.557595 0 0.5554172 0.5597706
9 0.63464 0 0.6325271 0.6367478
10 0.70732 0 0.705322 0.7093101
11 0.772365 0 0.7705221 0.7741974
12 0.827205 0 0.8255418 0.8288556
13 0.87281 0 0.8713426 0.8742631
14 0.90909 0 0.9078222 0.9103421
15 0.93716 0 0.936088 0.9382152
16 0.95794 0 0.9570515 0.9588109
17 0.97247 0 0.9717438 0.9731781
18 0.982465 0 0.9818804 0.983031
19 0.989025 0 0.9885589 0.9894723
20 0.99363 0 0.9932717 0.9939693
21 0.996345 0 0.9960708 0.9966001
22 0.997945 0 0.9977367 0.9981341
23 0.99878 0 0.9986171 0.9989237
24 0.999405 0 0.9992881 0.9995027
25 0.99972 0 0.9996365 0.9997844
26 0.999915 0 0.9998639 0.9999469
27 0.999945 0 0.9999015 0.9999693
28 0.999975 0 0.9999415 0.9999934
29 0.999985 0 0.9999559 1
30 0.999995 0 0.9999717 1
31 1 0 0.9999808 1
END

set lmargin at screen 0.1444
set rmargin at screen 0.9611
set tmargin at screen 0.9167
set bmargin at screen 0.1970
unset key
set border lw 0.6*line
set tics scale 0.7, 0.35
set errorbars 0
set xtics offset 0, 0.2
set ytics offset 0.3, 0
set grid lc rgb "#dddddd" lw 0.4*line dt solid
set label "dodecahedron-54" noenhanced at screen 0.5528, 0.9583 center
set xrange [-5.000000000e-01:3.250000000e+01]
set xtics -0.000000000e+00, 5.000000000e+00, 3.250000000e+01
set label "links down, x" at screen 0.5528, 0.1023 center
set yrange [4.682434103e-02:1.156940096e+00]
set logscale y
set ytics ()
set ytics add ("" 5.0e-2 1)
set ytics add ("" 6.0e-2 1)
set ytics add ("" 7.0e-2 1)
set ytics add ("" 8.0e-2 1)
set ytics add ("" 9.0e-2 1)
set ytics add ("0.1" 1.0e-1 0)
set ytics add ("" 2.0e-1 1)
set ytics add ("" 3.0e-1 1)
set ytics add ("" 4.0e-1 1)
set ytics add ("" 5.0e-1 1)
set ytics add ("" 6.0e-1 1)
set ytics add ("" 7.0e-1 1)
set ytics add ("" 8.0e-1 1)
set ytics add ("" 9.0e-1 1)
set ytics add ("1" 1.0e0 0)
set label "D-spectrum, F(x)" at screen 0.0250, 0.5568 center rotate by 90
set arrow from screen 0.4439, 0.0379 to screen 0.5161, 0.0379 nohead lc rgb "#7b68ee" lw line dt solid
set label "" at screen 0.4800, 0.0379 front point pt 13 ps 1.3*point lw 0.8*line lc rgb "#7b68ee"
set label "" at screen 0.4800, 0.0379 front point pt 7 ps 0.15*point lw 0.8*line lc rgb "white"
set label "spectrum" noenhanced at screen 0.5272, 0.0379

set terminal pdfcairo enhanced size 5in, 3.6667in font "sans-serif,8" fontscale 0.75
set pointsize 1
set output "dodecahedron-54-spectrum.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#7b68ee" lw line dt solid, \
    $series1 using 1:2:4:5 with yerrorbars pt -1 lw 0.8*line lc rgb "#7b68ee", \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 0.78*point lw 0.8*line lc rgb "#7b68ee", \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.09*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 528 font "sans-serif,16" background "white" linewidth 2
set output "dodecahedron-54-spectrum.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "dodecahedron-54-spectrum.png"
replot
unset output
