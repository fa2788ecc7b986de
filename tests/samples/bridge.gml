Creator "netrel"
# Gaps in the ids, entities, a stray ampersand and nested blocks.
graph [
  directed 0
  stats [ nodes 4 links 6 ]
  node [ id 1 label "Z&uuml;rich" ]
  node [ id 2 label "New&#32;York" graphics [ id 77 label "box" ] ]
  node [ id 5 label "AT&T" Country "Curaçao" ]
  node [ id 9 name "Oslo" ]
  edge [ source 1 target 2 capacity 1.0E10 availability 0.999 ]
  edge [ source 1 target 5 capacity 2.5 availability 0.999999999999 ]
  edge [ source 2 target 5 capacity 1500 availability "99.999%" ]
  edge [ source 2 target 9 capacity 0.125 availability 0.9 graphics [ capacity 3 source 1 ] ]
  edge [ source 5 target 9 capacity 4 availability 0.999 ]
  edge [ source 5 target 9 capacity 4 availability 0.999 ]
]
