/* The greatest loads, and the time under water.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_loads(CONTROL, __global real *loads, __global real *state)
#endif
{
  ENTER;
  FIELD(loads, 0);
  FIELD(state, 1);
  const real dry_depth = reals[SLOT(2, 0)];
  const real flood_depth = reals[SLOT(2, 1)];
  const real time = reals[SLOT(2, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv loads_1 = LOAD(loads, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv state_2 = LOAD(state, 1, y, x);
      realv u_1 = state_2/larger(state_1, dry_depth);
      realv state_3 = LOAD(state, 2, y, x);
      realv u_2 = state_3/larger(state_1, dry_depth);
      realv squared_speed_1 = (u_1*u_1) + (u_2*u_2);
      realv flux_1 = squared_speed_1*state_1;
      realv new_1 = larger(loads_1, flux_1*state_1);
      realv loads_2 = LOAD(loads, 1, y, x);
      realv new_2 = larger(loads_2, flux_1);
      realv loads_3 = LOAD(loads, 2, y, x);
      realv new_3 = smaller(loads_3, state_1);
      realv loads_4 = LOAD(loads, 3, y, x);
      realv loads_5 = LOAD(loads, 4, y, x);
      realv chosen_1 = choose(state_1 > flood_depth, REAL(0.0), -loads_5 + time);
      realv chosen_2 = choose(loads_5 >= REAL(0.0), chosen_1, REAL(0.0));
      realv new_4 = chosen_2 + loads_4;
      realv chosen_3 = choose(loads_5 >= REAL(0.0), loads_5, time);
      realv chosen_4 = choose(state_1 > flood_depth, chosen_3, -REAL(1.0));
      STORE(loads, 0, y, x, new_1);
      STORE(loads, 1, y, x, new_2);
      STORE(loads, 2, y, x, new_3);
      STORE(loads, 3, y, x, new_4);
      STORE(loads, 4, y, x, chosen_4);
    }
  }
}
