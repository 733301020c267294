/* The velocity that a noise is drawn from.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_flow(CONTROL, __global real *flow, __global real *state)
#endif
{
  ENTER;
  FIELD(flow, 0);
  FIELD(state, 1);
  const real dry_depth = reals[SLOT(2, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, x);
      realv state_2 = LOAD(state, 1, y, x);
      realv per_depth_1 = REAL(1.0)/larger(state_1, dry_depth);
      realv u_1 = per_depth_1*state_2;
      realv chosen_1 = choose(state_1 > dry_depth, u_1, REAL(0.0));
      realv state_3 = LOAD(state, 2, y, x);
      realv v_1 = per_depth_1*state_3;
      realv chosen_2 = choose(state_1 > dry_depth, v_1, REAL(0.0));
      realv new_1 = choose(state_1 > dry_depth, REAL(1.0), REAL(0.0));
      STORE(flow, 0, y, x, chosen_1);
      STORE(flow, 1, y, x, chosen_2);
      STORE(flow, 2, y, x, new_1);
    }
  }
}
