/* Fill the ghost cells of the box. Bit p of odd_x or odd_y: plane p changes sign in a mirror across that axis.
   Bit p of longer_x or longer_y: it has one more cell along that axis. */
#ifndef FUSED
__kernel void halo(CONTROL, __global real *values)
#endif
{
  ENTER;
  FIELD(values, 0);
  for (int p = 0; p < ints[SLOT(1, 2)]; p++) {
    const int columns = ints[SLOT(1, 0)] + BIT(ints[SLOT(1, 9)], p), rows = ints[SLOT(1, 1)] + BIT(ints[SLOT(1, 10)], p);
    EACH_GHOST(rows, columns) {
      int flip_y = 0, flip_x = 0;
      const int row = halo_source(y, rows, ints[SLOT(1, 5)], ints[SLOT(1, 6)], &flip_y);
      const int column = halo_source(x, columns, ints[SLOT(1, 3)], ints[SLOT(1, 4)], &flip_x);
      const int odd = (flip_y * ints[SLOT(1, 8)]) ^ (flip_x * ints[SLOT(1, 7)]);
      AT(values, p, y, x) = row < 0 || column < 0 ? 0 : (BIT(odd, p) ? -1 : 1) * AT(values, p, row, column);
    }
  }
}
