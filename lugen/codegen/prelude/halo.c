/* Fill the ghost cells of the box. Bit p of odd_x or odd_y: plane p changes sign in a mirror across that axis.
   Bit p of longer_x or longer_y: it has one more cell along that axis. */
KERNEL(halo)
{
  FIELD(real, values, 0);
  BOX;
  for (int p = 0; p < ints[slot[2]]; p++) {
    const int columns = ints[slot[0]] + BIT(ints[slot[9]], p), rows = ints[slot[1]] + BIT(ints[slot[10]], p);
    for (int y = y_m; y <= y_M; y++) {
      int flip = 0;
      if (y >= 0 && y < rows) continue;
      const int row = halo_source(y, rows, ints[slot[5]], ints[slot[6]], &flip);
      const real sign = flip & BIT(ints[slot[8]], p) ? -1 : 1;
      for (int x = 0; x < columns; x++) values[p][y][x] = row < 0 ? 0 : sign * values[p][row][x];
    }
    for (int x = x_0 < 0 ? x_0 : columns; x <= x_0 + x_M; x = x == -1 ? columns : x + 1) {
      int flip = 0;
      const int column = halo_source(x, columns, ints[slot[3]], ints[slot[4]], &flip);
      const real sign = flip & BIT(ints[slot[7]], p) ? -1 : 1;
      for (int y = y_m; y <= y_M; y++) values[p][y][x] = column < 0 ? 0 : sign * values[p][y][column];
    }
  }
}
