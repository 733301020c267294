/* The velocity through a side.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_faces)
{
  FIELD(real, advecting, 0);
  FIELD(real, outside, 1);
  const real inward = reals[slot[0]];
  const int normal = ints[slot[1]];
  const int side_length = ints[slot[2]];
  const int side_start = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(outside_row0, outside[1][0][0]);
    ROW(outside_row1, outside[2][0][0]);
    ROW(advecting_row0, advecting[normal - 1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int chosen_1 = ichoose(normal == 1,y,x + x_0);
      int place_1 = chosen_1 - side_start;
      int modulo_1 = modulo(place_1 + 8*side_length,side_length);
      int chosen_2 = ichoose(place_1 >= 0 && place_1 < side_length,place_1,modulo_1);
      real outside_1 = outside_row0[chosen_2];
      real outside_2 = outside_row1[chosen_2];
      real advecting_1 = advecting_row0[x];
      real held_1 = smaller(outside_2,advecting_1*inward);
      real new_1 = inward*larger(outside_1,held_1);
      advecting_row0[x] = new_1;
    }
  }
}
