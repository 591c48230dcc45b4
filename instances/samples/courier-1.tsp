NAME: courier-1
COMMENT: Seven requests in a tight vehicle
DIMENSION: 16
CAPACITY: 7
EDGE_WEIGHT_TYPE: EUC_2D
DEMAND_DIMENSION: 7
NODE_COORD_SECTION
1 0 0
2 16 44
3 20 16
4 31 51
5 -51 -52
6 32 22
7 62 58
8 -52 -75
9 15 -22
10 -63 -76
11 38 78
12 63 -89
13 53 2
14 16 68
15 90 58
16 0 0
DEMAND_SECTION
 1  0  0  0  0  0  0  0
 2  2  0  0  0  0  0  0
 3 -2  0  0  0  0  0  0
 4  0  5  0  0  0  0  0
 5  0 -5  0  0  0  0  0
 6  0  0  1  0  0  0  0
 7  0  0 -1  0  0  0  0
 8  0  0  0  5  0  0  0
 9  0  0  0 -5  0  0  0
10  0  0  0  0  1  0  0
11  0  0  0  0 -1  0  0
12  0  0  0  0  0  1  0
13  0  0  0  0  0 -1  0
14  0  0  0  0  0  0  1
15  0  0  0  0  0  0 -1
16  0  0  0  0  0  0  0
EOF
