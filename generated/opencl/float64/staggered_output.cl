/* The velocities at the surface's time.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_output(CONTROL, __global real *advecting, __global real *levelled, __global real *rest_depth, __global real *rest_level, __global real *state)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(levelled, 1);
  FIELD(rest_depth, 2);
  FIELD(rest_level, 3);
  FIELD(state, 4);
  const real dry_depth = reals[SLOT(5, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv advecting_1 = LOAD(advecting, 0, y, x);
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv rest_level_1 = LOAD(rest_level, 0, y, x);
      realv bed_1 = -rest_depth_1 + rest_level_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x - 1);
      realv rest_level_2 = LOAD(rest_level, 0, y, x - 1);
      realv bed_2 = -rest_depth_2 + rest_level_2;
      realv state_2 = LOAD(state, 0, y, x - 1);
      realv eta_1 = rest_level_2 + state_2;
      realv eta_2 = rest_level_1 + state_1;
      realv over_1 = -larger(bed_1, bed_2) + larger(eta_1, eta_2);
      realv opening_1 = smaller(h_1, REAL(2.0)*over_1);
      realv advecting_2 = LOAD(advecting, 0, y, x + 1);
      realv rest_depth_3 = LOAD(rest_depth, 0, y, x + 1);
      realv rest_level_3 = LOAD(rest_level, 0, y, x + 1);
      realv bed_3 = -rest_depth_3 + rest_level_3;
      realv state_3 = LOAD(state, 0, y, x + 1);
      realv eta_3 = rest_level_3 + state_3;
      realv over_2 = -larger(bed_1, bed_3) + larger(eta_3, eta_2);
      realv opening_2 = smaller(h_1, REAL(2.0)*over_2);
      realv chosen_1 = choose(h_1 > dry_depth, REAL(1.0)/larger(dry_depth, REAL(2.0)*h_1), REAL(0.0));
      realv centred_1 = chosen_1*(advecting_1*opening_1 + advecting_2*opening_2);
      realv advecting_3 = LOAD(advecting, 1, y, x);
      realv rest_depth_4 = LOAD(rest_depth, 0, y - 1, x);
      realv rest_level_4 = LOAD(rest_level, 0, y - 1, x);
      realv bed_4 = -rest_depth_4 + rest_level_4;
      realv state_4 = LOAD(state, 0, y - 1, x);
      realv eta_4 = rest_level_4 + state_4;
      realv over_3 = -larger(bed_1, bed_4) + larger(eta_2, eta_4);
      realv opening_3 = smaller(h_1, REAL(2.0)*over_3);
      realv advecting_4 = LOAD(advecting, 1, y + 1, x);
      realv rest_depth_5 = LOAD(rest_depth, 0, y + 1, x);
      realv rest_level_5 = LOAD(rest_level, 0, y + 1, x);
      realv bed_5 = -rest_depth_5 + rest_level_5;
      realv state_5 = LOAD(state, 0, y + 1, x);
      realv eta_5 = rest_level_5 + state_5;
      realv over_4 = -larger(bed_5, bed_1) + larger(eta_2, eta_5);
      realv opening_4 = smaller(h_1, REAL(2.0)*over_4);
      realv centred_2 = chosen_1*(advecting_3*opening_3 + advecting_4*opening_4);
      STORE(levelled, 0, y, x, centred_1);
      STORE(levelled, 1, y, x, centred_2);
      STORE(levelled, 2, y, x, advecting_1);
      STORE(levelled, 3, y, x, advecting_3);
    }
  }
}
