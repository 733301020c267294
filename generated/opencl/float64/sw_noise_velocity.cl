/* The noise of the attempt, as a velocity.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_noise_velocity(CONTROL, __global real *noise, __global real *noise_velocity, __global real *state)
#endif
{
  ENTER;
  FIELD(noise, 0);
  FIELD(noise_velocity, 1);
  FIELD(state, 2);
  const real dry_depth = reals[SLOT(3, 0)];
  const real dt = reals[SLOT(3, 1)];
  const real root_step = reals[SLOT(3, 2)];
  EACH_ROW
  {
    realv per_dt_1 = REAL(1.0)/dt;
    realv random_1 = per_dt_1*root_step;
    realv steady_1 = dt*per_dt_1;
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, x);
      realv noise_1 = LOAD(noise, 0, y, x);
      realv noise_2 = LOAD(noise, 2, y, x);
      realv chosen_1 = choose(state_1 > dry_depth, noise_1*random_1 + noise_2*steady_1, REAL(0.0));
      realv noise_3 = LOAD(noise, 1, y, x);
      realv noise_4 = LOAD(noise, 3, y, x);
      realv chosen_2 = choose(state_1 > dry_depth, noise_3*random_1 + noise_4*steady_1, REAL(0.0));
      STORE(noise_velocity, 0, y, x, chosen_1);
      STORE(noise_velocity, 1, y, x, chosen_2);
    }
  }
}
