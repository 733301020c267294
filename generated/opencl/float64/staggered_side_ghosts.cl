/* The outer water, in a side's ghost cells.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_side_ghosts(CONTROL, __global real *outside, __global real *rest_depth, __global real *state)
#endif
{
  ENTER;
  FIELD(outside, 0);
  FIELD(rest_depth, 1);
  FIELD(state, 2);
  const int normal = ints[SLOT(3, 0)];
  const int side_length = ints[SLOT(3, 1)];
  const int side_start = ints[SLOT(3, 2)];
  const int wraps = ints[SLOT(3, 3)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      int chosen_1 = ichoose(normal == 1, y, x);
      int place_1 = chosen_1 - side_start;
      int modulo_1 = modulo(place_1 + 8*side_length, side_length);
      int chosen_2 = ichoose(place_1 >= 0 && place_1 < side_length, place_1, modulo_1);
      realv outside_1 = AT(outside, 0, 0, chosen_2);
      realv state_1 = LOAD(state, 0, y, x);
      realv new_1 = larger(-rest_depth_1, outside_1 + state_1);
      realv state_2 = LOAD(state, 3 - normal, y, x);
      int chosen_3 = ichoose(chosen_2 > 0, chosen_2, side_length);
      realv outside_2 = AT(outside, 2, 0, chosen_3 - 1);
      realv outside_3 = AT(outside, 3, 0, chosen_3 - 1);
      realv chosen_4 = choose(outside_2 > REAL(0.0), outside_3, state_2);
      realv outside_4 = AT(outside, 2, 0, chosen_2);
      realv outside_5 = AT(outside, 3, 0, chosen_2);
      realv chosen_5 = choose(outside_4 > REAL(0.0), outside_5, state_2);
      realv brought_1 = chosen_4 + chosen_5;
      realv chosen_6 = choose(chosen_2 + wraps > 0, REAL(0.5)*brought_1, state_2);
      STORE(state, 0, y, x, new_1);
      STORE(state, 3 - normal, y, x, chosen_6);
    }
  }
}
