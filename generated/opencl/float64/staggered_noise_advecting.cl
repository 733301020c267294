/* The noise's velocity on the faces.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_noise_advecting(CONTROL, __global real *advecting, __global real *depths, __global real *noise_velocity)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(depths, 1);
  FIELD(noise_velocity, 2);
  const real dry_depth = reals[SLOT(3, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv depths_1 = LOAD(depths, 1, y, x);
      realv depths_2 = LOAD(depths, 0, y, x);
      realv noise_velocity_1 = LOAD(noise_velocity, 0, y, x);
      realv noise_velocity_2 = LOAD(noise_velocity, 0, y, x - 1);
      realv both_1 = noise_velocity_1 + noise_velocity_2;
      realv chosen_1 = choose(dry_depth < smaller(depths_1, depths_2), REAL(0.5)*both_1, REAL(0.0));
      realv depths_3 = LOAD(depths, 3, y, x);
      realv depths_4 = LOAD(depths, 2, y, x);
      realv noise_velocity_3 = LOAD(noise_velocity, 1, y, x);
      realv noise_velocity_4 = LOAD(noise_velocity, 1, y - 1, x);
      realv both_2 = noise_velocity_3 + noise_velocity_4;
      realv chosen_2 = choose(dry_depth < smaller(depths_3, depths_4), REAL(0.5)*both_2, REAL(0.0));
      STORE(advecting, 0, y, x, chosen_1);
      STORE(advecting, 1, y, x, chosen_2);
    }
  }
}
