/* Let exactly its discharge through a side.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_volume)
{
  FIELD(real, faces, 0);
  FIELD(real, outside, 1);
  const int normal = ints[slot[0]];
  const real sense = reals[slot[1]];
  const int side_length = ints[slot[2]];
  const int side_start = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(outside_row0, outside[4][0][0]);
    ROW(faces_row0, faces[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int chosen_1 = ichoose(normal == 1,y,x + x_0);
      int place_1 = chosen_1 - side_start;
      int modulo_1 = modulo(place_1 + 8*side_length,side_length);
      int chosen_2 = ichoose(place_1 >= 0 && place_1 < side_length,place_1,modulo_1);
      real outside_1 = outside_row0[chosen_2];
      real new_1 = larger(REAL(0.0),outside_1*sense);
      faces_row0[x] = new_1;
    }
  }
}
