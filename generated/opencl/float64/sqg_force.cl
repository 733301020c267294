/* Add the forcing.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_force(CONTROL, __global real *change, __global real *forcing)
#endif
{
  ENTER;
  FIELD(change, 0);
  FIELD(forcing, 1);
  const real dt = reals[SLOT(2, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv forcing_1 = LOAD(forcing, 0, y, x);
      realv change_1 = LOAD(change, 0, y, x);
      realv new_1 = change_1 + dt*forcing_1;
      STORE(change, 0, y, x, new_1);
    }
  }
}
