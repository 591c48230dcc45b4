NAME: courier-2
COMMENT: Seven requests in a tight vehicle
DIMENSION: 16
CAPACITY: 7
EDGE_WEIGHT_TYPE: EUC_2D
DEMAND_DIMENSION: 7
NODE_COORD_SECTION
1 0 0
2 60 -34
3 90 -8
4 77 90
5 67 36
6 -92 20
7 99 -36
8 67 -86
9 -59 -71
10 -4 21
11 -36 -2
12 40 -73
13 47 -36
14 -96 88
15 -44 5
16 0 0
DEMAND_SECTION
 1  0  0  0  0  0  0  0
 2  3  0  0  0  0  0  0
 3 -3  0  0  0  0  0  0
 4  0  2  0  0  0  0  0
 5  0 -2  0  0  0  0  0
 6  0  0  4  0  0  0  0
 7  0  0 -4  0  0  0  0
 8  0  0  0  2  0  0  0
 9  0  0  0 -2  0  0  0
10  0  0  0  0  1  0  0
11  0  0  0  0 -1  0  0
12  0  0  0  0  0  2  0
13  0  0  0  0  0 -2  0
14  0  0  0  0  0  0  5
15  0  0  0  0  0  0 -5
16  0  0  0  0  0  0  0
EOF
