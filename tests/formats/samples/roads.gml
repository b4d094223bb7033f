Creator "a test"
graph [
  directed 1
  node [ id 0 label "Zürich" graphics [ x 90 y 10 ] ]
  node [ id 1 label "Bern" ]
  node [ id 2 label "Gen&#232;ve" ]
  edge [ source 0 target 1 value 1250.5 ]
  edge [ source 1 target 2 value -3 ]
  edge [ source 2 target 0 value 12000 ]
  edge [ source 0 target 2 value 0.25 ]
]
