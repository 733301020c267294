/* The time that a transport may span.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_seldom_limit(CONTROL, __global real *latitudes, __global real *noise, __global real *rates, __global real *rest_depth, __global real *state)
#endif
{
  ENTER;
  FIELD(latitudes, 0);
  FIELD(noise, 1);
  FIELD(rates, 2);
  FIELD(rest_depth, 3);
  FIELD(state, 4);
  const real dry_depth = reals[SLOT(5, 0)];
  const real per_cfl = reals[SLOT(5, 1)];
  const real per_dy = reals[SLOT(5, 2)];
  SHARE_ROW;
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv noise_1 = LOAD(noise, 3, y, x);
      realv noise_2 = LOAD(noise, 2, y, x);
      realv steady_1 = per_cfl*(latitudes_1*magnitude(noise_2) + per_dy*magnitude(noise_1));
      realv noise_3 = LOAD(noise, 4, y, x);
      realv random_1 = REAL(4.5)*noise_3*(per_cfl*per_cfl);
      realv noisy_rate_1 = random_1 + steady_1 + sqrt(random_1*(REAL(2.0)*steady_1 + random_1));
      realv chosen_1 = choose(h_1 > dry_depth, noisy_rate_1, REAL(0.0));
      ADD_MAX(reduced0, chosen_1);
    }
    FINISH_MAX(reduced0, AT(rates, 0, 0, y));
  }
}
