/* Look for a wave.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_staggered_watch(CONTROL, __global real *calm, __global real *rest_depth, __global real *rest_level, __global real *state, __global real *unrest)
#endif
{
  ENTER;
  FIELD(calm, 0);
  FIELD(rest_depth, 1);
  FIELD(rest_level, 2);
  FIELD(state, 3);
  FIELD(unrest, 4);
  const real gravity = reals[SLOT(5, 0)];
  const int left = ints[SLOT(5, 1)];
  const real negligible = reals[SLOT(5, 2)];
  const int top = ints[SLOT(5, 3)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv state_2 = LOAD(state, 1, y, x);
      realv state_3 = LOAD(state, 2, y, x);
      realv rest_level_1 = LOAD(rest_level, 0, y, x);
      realv eta_1 = rest_level_1 + state_1;
      realv calm_1 = LOAD(calm, 0, -top + y, -left + x);
      realv new_1 = -h_1*negligible + (magnitude(state_2) + magnitude(state_3))*sqrt(h_1/gravity) + magnitude(calm_1 - eta_1);
      ADD_MAX(reduced0, new_1);
    }
    FINISH_MAX(reduced0, AT(unrest, 0, 0, -top + y));
  }
}
