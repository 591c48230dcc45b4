NAME: courier-3
COMMENT: Seven requests in a tight vehicle
DIMENSION: 16
CAPACITY: 7
EDGE_WEIGHT_TYPE: EUC_2D
DEMAND_DIMENSION: 7
NODE_COORD_SECTION
1 0 0
2 -25 -78
3 -95 52
4 -21 9
5 -2 36
6 -8 -66
7 86 -50
8 -31 14
9 -96 -43
10 59 17
11 -93 -72
12 -78 82
13 28 8
14 -94 32
15 61 88
16 0 0
DEMAND_SECTION
 1  0  0  0  0  0  0  0
 2  4  0  0  0  0  0  0
 3 -4  0  0  0  0  0  0
 4  0  3  0  0  0  0  0
 5  0 -3  0  0  0  0  0
 6  0  0  1  0  0  0  0
 7  0  0 -1  0  0  0  0
 8  0  0  0  2  0  0  0
 9  0  0  0 -2  0  0  0
10  0  0  0  0  1  0  0
11  0  0  0  0 -1  0  0
12  0  0  0  0  0  5  0
13  0  0  0  0  0 -5  0
14  0  0  0  0  0  0  3
15  0  0  0  0  0  0 -3
16  0  0  0  0  0  0  0
EOF
