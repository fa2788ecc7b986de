# From this folder, "gnuplot erdos-renyi-35-spectrum.gp" draws the figure again.
# Data: x, y, 1 for a hollow marker, and the ends of the error bar.
reset
set encoding utf8
line = 1.0
point = 0.7

# "spectrum"
$series1 << END
1 0.036225 0 0.03541498 0.03705284
2 0.07276 0 0.07162984 0.07390657
3 0.10857 0 0.1072141 0.109941
4 0.14459 0 0.1430555 0.1461381
5 0.180295 0 0.1786163 0.181986
6 0.21531 0 0.2135141 0.2171169
7 0.251665 0 0.2497679 0.2535717
8 0.28793 0 0.2859496 0.2899185
9 0.324155 0 0.3221071 0.3262097
10 0.360835 0 0.358733 0.3629424
11 0.397155 0 0.3950125 0.3993014
12 0.433255 0 0.4310846 0.435428
13 0.46897 0 0.4667835 0.4711577
14 0.504525 0 0.5023337 0.5067161
15 0.538555 0 0.5363695 0.540739
16 0.57215 0 0.5699803 0.574317
17 0.60555 0 0.6034061 0.6076899
18 0.638055 0 0.6359462 0.6401585
19 0.668065 0 0.665998 0.6701256
20 0.698335 0 0.6963197 0.7003427
21 0.72659 0 0.7246323 0.728539
22 0.75299 0 0.7510951 0.7548752
23 0.77811 0 0.7762836 0.7799257
24 0.801355 0 0.7996006 0.8030978
25 0.822785 0 0.8211053 0.8244523
26 0.843645 0 0.8420467 0.8452301
27 0.862135 0 0.8606171 0.863639
28 0.87922 0 0.8777845 0.8806409
29 0.894995 0 0.8936439 0.896331
30 0.909415 0 0.9081492 0.910665
31 0.922535 0 0.9213553 0.9236985
32 0.933735 0 0.9326365 0.9348168
33 0.943685 0 0.9426661 0.9446868
34 0.95242 0 0.9514783 0.9533443
35 0.960245 0 0.9593798 0.9610925
36 0.96717 0 0.96638 0.967942
37 0.972985 0 0.9722653 0.9736865
38 0.977885 0 0.9772313 0.9785204
39 0.981895 0 0.9813013 0.9824702
40 0.985265 0 0.9847275 0.9857838
41 0.9881 0 0.9876153 0.9885659
42 0.99041 0 0.9899734 0.9908278
43 0.99237 0 0.9919791 0.992742
44 0.994005 0 0.9936571 0.994334
45 0.99533 0 0.9950215 0.9956194
46 0.996355 0 0.9960812 0.9966097
47 0.99724 0 0.9970003 0.9974606
48 0.99788 0 0.9976686 0.9980722
49 0.99836 0 0.9981728 0.998528
50 0.99873 0 0.998564 0.9988768
51 0.999035 0 0.998889 0.9991618
52 0.99929 0 0.9991633 0.9993975
53 0.999525 0 0.9994194 0.9996114
54 0.999645 0 0.9995523 0.9997185
55 0.999765 0 0.9996875 0.9998233
56 0.99983 0 0.9997625 0.9998783
57 0.99989 0 0.9998334 0.9999274
58 0.99993 0 0.9998825 0.9999583
59 0.999955 0 0.9999145 0.9999763
60 0.99998 0 0.9999486 0.9999984
61 0.999985 0 0.9999559 1
62 0.999995 0 0.9999717 1
63 0.999995 0 0.9999717 1
64 0.999995 0 0.9999717 1
65 0.999995 0 0.9999717 1
66 1 0 0.9999808 1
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
set label "erdos-renyi-35" noenhanced at screen 0.5528, 0.9583 center
set xrange [-2.250000000e+00:6.925000000e+01]
set xtics -0.000000000e+00, 1.000000000e+01, 6.925000000e+01
set label "links down, x" at screen 0.5528, 0.1023 center
set yrange [2.996721092e-02:1.181790926e+00]
set logscale y
set ytics ()
set ytics add ("" 3.0e-2 1)
set ytics add ("" 4.0e-2 1)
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
set output "erdos-renyi-35-spectrum.pdf"
plot \
    $series1 using 1:2 with lines lc rgb "#7b68ee" lw line dt solid, \
    $series1 using 1:2:4:5 with yerrorbars pt -1 lw 0.8*line lc rgb "#7b68ee", \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 13 ps 0.78*point lw 0.8*line lc rgb "#7b68ee", \
    $series1 using 1:($3 == 0 ? $2 : NaN) with points pt 7 ps 0.09*point lw 0.8*line lc rgb "white"

set terminal svg enhanced size 720, 528 font "sans-serif,16" background "white" linewidth 2
set output "erdos-renyi-35-spectrum.svg"
replot

set terminal pngcairo enhanced size 720, 528 font "sans-serif,12" linewidth 2 pointscale 2
set output "erdos-renyi-35-spectrum.png"
replot
unset output
