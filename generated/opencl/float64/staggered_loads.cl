/* The greatest loads, and the time under water.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_loads(CONTROL, __global real *loads, __global real *rest_depth, __global real *rest_level, __global real *state)
#endif
{
  ENTER;
  FIELD(loads, 0);
  FIELD(rest_depth, 1);
  FIELD(rest_level, 2);
  FIELD(state, 3);
  const real dry_depth = reals[SLOT(4, 0)];
  const real flood_depth = reals[SLOT(4, 1)];
  const real time = reals[SLOT(4, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv loads_1 = LOAD(loads, 0, y, x);
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv state_2 = LOAD(state, 1, y, x);
      realv rest_level_1 = LOAD(rest_level, 0, y, x);
      realv bed_1 = -rest_depth_1 + rest_level_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x - 1);
      realv rest_level_2 = LOAD(rest_level, 0, y, x - 1);
      realv bed_2 = -rest_depth_2 + rest_level_2;
      realv state_3 = LOAD(state, 0, y, x - 1);
      realv eta_1 = rest_level_2 + state_3;
      realv eta_2 = rest_level_1 + state_1;
      realv over_1 = -larger(bed_1, bed_2) + larger(eta_1, eta_2);
      realv opening_1 = smaller(h_1, REAL(2.0)*over_1);
      realv state_4 = LOAD(state, 1, y, x + 1);
      realv rest_depth_3 = LOAD(rest_depth, 0, y, x + 1);
      realv rest_level_3 = LOAD(rest_level, 0, y, x + 1);
      realv bed_3 = -rest_depth_3 + rest_level_3;
      realv state_5 = LOAD(state, 0, y, x + 1);
      realv eta_3 = rest_level_3 + state_5;
      realv over_2 = -larger(bed_1, bed_3) + larger(eta_3, eta_2);
      realv opening_2 = smaller(h_1, REAL(2.0)*over_2);
      realv chosen_1 = choose(h_1 > dry_depth, REAL(1.0)/larger(dry_depth, REAL(2.0)*h_1), REAL(0.0));
      realv centred_1 = chosen_1*(opening_1*state_2 + opening_2*state_4);
      realv state_6 = LOAD(state, 2, y, x);
      realv rest_depth_4 = LOAD(rest_depth, 0, y - 1, x);
      realv rest_level_4 = LOAD(rest_level, 0, y - 1, x);
      realv bed_4 = -rest_depth_4 + rest_level_4;
      realv state_7 = LOAD(state, 0, y - 1, x);
      realv eta_4 = rest_level_4 + state_7;
      realv over_3 = -larger(bed_1, bed_4) + larger(eta_2, eta_4);
      realv opening_3 = smaller(h_1, REAL(2.0)*over_3);
      realv state_8 = LOAD(state, 2, y + 1, x);
      realv rest_depth_5 = LOAD(rest_depth, 0, y + 1, x);
      realv rest_level_5 = LOAD(rest_level, 0, y + 1, x);
      realv bed_5 = -rest_depth_5 + rest_level_5;
      realv state_9 = LOAD(state, 0, y + 1, x);
      realv eta_5 = rest_level_5 + state_9;
      realv over_4 = -larger(bed_5, bed_1) + larger(eta_2, eta_5);
      realv opening_4 = smaller(h_1, REAL(2.0)*over_4);
      realv centred_2 = chosen_1*(opening_3*state_6 + opening_4*state_8);
      realv squared_speed_1 = (centred_1*centred_1) + (centred_2*centred_2);
      realv flux_1 = h_1*squared_speed_1;
      realv new_1 = larger(loads_1, flux_1*h_1);
      realv loads_2 = LOAD(loads, 1, y, x);
      realv new_2 = larger(loads_2, flux_1);
      realv loads_3 = LOAD(loads, 2, y, x);
      realv new_3 = smaller(loads_3, h_1);
      realv loads_4 = LOAD(loads, 3, y, x);
      realv loads_5 = LOAD(loads, 4, y, x);
      realv chosen_2 = choose(h_1 > flood_depth, REAL(0.0), -loads_5 + time);
      realv chosen_3 = choose(loads_5 >= REAL(0.0), chosen_2, REAL(0.0));
      realv new_4 = chosen_3 + loads_4;
      realv chosen_4 = choose(loads_5 >= REAL(0.0), loads_5, time);
      realv chosen_5 = choose(h_1 > flood_depth, chosen_4, -REAL(1.0));
      STORE(loads, 0, y, x, new_1);
      STORE(loads, 1, y, x, new_2);
      STORE(loads, 2, y, x, new_3);
      STORE(loads, 3, y, x, new_4);
      STORE(loads, 4, y, x, chosen_5);
    }
  }
}
