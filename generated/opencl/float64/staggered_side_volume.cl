/* Let exactly its discharge through a side.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_side_volume(CONTROL, __global real *faces, __global real *outside)
#endif
{
  ENTER;
  FIELD(faces, 0);
  FIELD(outside, 1);
  const int normal = ints[SLOT(2, 0)];
  const real sense = reals[SLOT(2, 1)];
  const int side_length = ints[SLOT(2, 2)];
  const int side_start = ints[SLOT(2, 3)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int chosen_1 = ichoose(normal == 1, y, x);
      int place_1 = chosen_1 - side_start;
      int modulo_1 = modulo(place_1 + 8*side_length, side_length);
      int chosen_2 = ichoose(place_1 >= 0 && place_1 < side_length, place_1, modulo_1);
      realv outside_1 = AT(outside, 4, 0, chosen_2);
      realv new_1 = larger(REAL(0.0), outside_1*sense);
      STORE(faces, 0, y, x, new_1);
    }
  }
}
