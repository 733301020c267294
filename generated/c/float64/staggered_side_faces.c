/* The velocity through a side.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_faces)
{
  FIELD(double, carrier, 0);
  FIELD(double, outside, 1);
  const double inward = reals[slot[0]];
  const int normal = ints[slot[1]];
  const int side_length = ints[slot[2]];
  const int side_start = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(outside_row0, outside[1][0][0]);
    ROW(outside_row1, outside[2][0][0]);
    ROW(carrier_row0, carrier[normal - 1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int chosen_1 = ichoose(normal == 1,y,x + x_0);
      int modulo_1 = modulo(chosen_1 + 8*side_length - side_start,side_length);
      double outside_1 = outside_row0[modulo_1];
      double outside_2 = outside_row1[modulo_1];
      double carrier_1 = carrier_row0[x];
      double held_1 = smaller(outside_2,carrier_1*inward);
      double new_1 = inward*larger(outside_1,held_1);
      carrier_row0[x] = new_1;
    }
  }
}
