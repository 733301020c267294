/* The noise's displacement.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_displacement(CONTROL, __global real *displacement, __global real *noise)
#endif
{
  ENTER;
  FIELD(displacement, 0);
  FIELD(noise, 1);
  const real dt = reals[SLOT(2, 0)];
  const real per_dx = reals[SLOT(2, 1)];
  const real per_dy = reals[SLOT(2, 2)];
  const real root_step = reals[SLOT(2, 3)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv noise_1 = LOAD(noise, 2, y, x);
      realv noise_2 = LOAD(noise, 0, y, x);
      realv new_1 = per_dx*(dt*noise_1 + noise_2*root_step);
      realv noise_3 = LOAD(noise, 3, y, x);
      realv noise_4 = LOAD(noise, 1, y, x);
      realv new_2 = per_dy*(dt*noise_3 + noise_4*root_step);
      STORE(displacement, 0, y, x, new_1);
      STORE(displacement, 1, y, x, new_2);
    }
  }
}
