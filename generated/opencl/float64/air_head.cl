/* The level, with the pressure's head.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void air_head(CONTROL, __global real *air, __global real *loaded, __global real *unloaded)
#endif
{
  ENTER;
  FIELD(air, 0);
  FIELD(loaded, 1);
  FIELD(unloaded, 2);
  const real per_weight = reals[SLOT(3, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv unloaded_1 = LOAD(unloaded, 0, y, x);
      realv air_1 = LOAD(air, 2, y, x);
      realv head_1 = air_1*per_weight;
      realv new_1 = head_1 + unloaded_1;
      STORE(loaded, 0, y, x, new_1);
    }
  }
}
