"""A case's fields and series, as numbers on the grid."""
