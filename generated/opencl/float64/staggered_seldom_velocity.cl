/* The noise of several steps, as a velocity.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_seldom_velocity(CONTROL, __global real *noise, __global real *noise_velocity, __global real *rest_depth, __global real *state)
#endif
{
  ENTER;
  FIELD(noise, 0);
  FIELD(noise_velocity, 1);
  FIELD(rest_depth, 2);
  FIELD(state, 3);
  const real dry_depth = reals[SLOT(4, 0)];
  const real dt = reals[SLOT(4, 1)];
  const real owed_root = reals[SLOT(4, 2)];
  const real root_step = reals[SLOT(4, 3)];
  EACH_ROW
  {
    realv random_1 = owed_root/dt;
    realv steps_paid_1 = (owed_root*owed_root)/(root_step*root_step);
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv noise_1 = LOAD(noise, 0, y, x);
      realv noise_2 = LOAD(noise, 2, y, x);
      realv chosen_1 = choose(h_1 > dry_depth, noise_1*random_1 + noise_2*steps_paid_1, REAL(0.0));
      realv noise_3 = LOAD(noise, 1, y, x);
      realv noise_4 = LOAD(noise, 3, y, x);
      realv chosen_2 = choose(h_1 > dry_depth, noise_3*random_1 + noise_4*steps_paid_1, REAL(0.0));
      STORE(noise_velocity, 0, y, x, chosen_1);
      STORE(noise_velocity, 1, y, x, chosen_2);
    }
  }
}
