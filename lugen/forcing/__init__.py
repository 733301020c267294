"""Rain, wind, storms and inflows, from their files to rates on the grid."""
