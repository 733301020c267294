/* Written by `lugen generate`; do not edit. */
/* Fill the ghost cells of the box. Bit p of odd_x or odd_y: plane p changes sign in a mirror across that axis. */
KERNEL(halo)
{
  FIELD(real, values, 0);
  BOX;
  const int columns = ints[slot[0]], rows = ints[slot[1]], planes = ints[slot[2]];
  for (int y = y_m; y <= y_M; y++) {
    int flip_y = 0;
    const int row = halo_source(y, rows, ints[slot[5]], ints[slot[6]], &flip_y), ghost_row = y < 0 || y >= rows;
    const int odd_y = flip_y * ints[slot[8]];
    for (int p = 0; ghost_row && p < planes; p++) {
      const real sign = (odd_y >> (p & 31)) & 1 ? -1 : 1;
      for (int x = 0; x < columns; x++) values[p][y][x] = row < 0 ? 0 : sign * values[p][row][x];
    }
    for (int x = x_0 < 0 ? x_0 : columns; x <= x_0 + x_M; x = x == -1 ? columns : x + 1) {
      int flip_x = 0;
      const int column = halo_source(x, columns, ints[slot[3]], ints[slot[4]], &flip_x);
      const int odd = odd_y ^ (flip_x * ints[slot[7]]);
      for (int p = 0; p < planes; p++)
        values[p][y][x] = row < 0 || column < 0 ? 0 : ((odd >> (p & 31)) & 1 ? -1 : 1) * values[p][row][column];
    }
  }
}
