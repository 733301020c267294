/* Look for a wave.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_watch(CONTROL, __global real *bed, __global real *calm, __global real *state, __global real *unrest)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(calm, 1);
  FIELD(state, 2);
  FIELD(unrest, 3);
  const real dry_depth = reals[SLOT(4, 0)];
  const real gravity = reals[SLOT(4, 1)];
  const int left = ints[SLOT(4, 2)];
  const real negligible = reals[SLOT(4, 3)];
  const int top = ints[SLOT(4, 4)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, x);
      realv state_2 = LOAD(state, 1, y, x);
      realv u_1 = state_2/larger(state_1, dry_depth);
      realv state_3 = LOAD(state, 2, y, x);
      realv u_2 = state_3/larger(state_1, dry_depth);
      realv bed_1 = LOAD(bed, 0, y, x);
      realv eta_1 = bed_1 + state_1;
      realv calm_1 = LOAD(calm, 0, -top + y, -left + x);
      realv new_1 = -negligible*state_1 + (magnitude(u_1) + magnitude(u_2))*sqrt(state_1/gravity) + magnitude(calm_1 - eta_1);
      ADD_MAX(reduced0, new_1);
    }
    FINISH_MAX(reduced0, AT(unrest, 0, 0, -top + y));
  }
}
