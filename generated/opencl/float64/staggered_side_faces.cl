/* The velocity through a side.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_side_faces(CONTROL, __global real *advecting, __global real *outside)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(outside, 1);
  const real inward = reals[SLOT(2, 0)];
  const int normal = ints[SLOT(2, 1)];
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
      realv outside_1 = AT(outside, 1, 0, chosen_2);
      realv outside_2 = AT(outside, 2, 0, chosen_2);
      realv advecting_1 = LOAD(advecting, normal - 1, y, x);
      realv held_1 = smaller(outside_2, advecting_1*inward);
      realv new_1 = inward*larger(outside_1, held_1);
      STORE(advecting, normal - 1, y, x, new_1);
    }
  }
}
