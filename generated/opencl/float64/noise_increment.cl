/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_increment(CONTROL, __global real *modes, __global real *noise, __global real *weights)
#endif
{
  ENTER;
  FIELD(modes, 0);
  FIELD(noise, 1);
  FIELD(weights, 2);
  const int first = ints[SLOT(3, 0)];
  const real keep = reals[SLOT(3, 1)];
  EACH_ROW
  {
    realv weights_1 = AT(weights, 0, 0, first);
    realv weights_2 = AT(weights, 0, 0, first + 1);
    realv weights_3 = AT(weights, 0, 0, first + 2);
    realv weights_4 = AT(weights, 0, 0, first + 3);
    ALONG_ROW
    {
      realv modes_1 = LOAD(modes, 0, y, x);
      realv modes_2 = LOAD(modes, 2, y, x);
      realv modes_3 = LOAD(modes, 4, y, x);
      realv modes_4 = LOAD(modes, 6, y, x);
      realv noise_1 = LOAD(noise, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), noise_1, REAL(0.0));
      realv new_1 = chosen_1 + modes_1*weights_1 + modes_2*weights_2 + modes_3*weights_3 + modes_4*weights_4;
      realv modes_5 = LOAD(modes, 1, y, x);
      realv modes_6 = LOAD(modes, 3, y, x);
      realv modes_7 = LOAD(modes, 5, y, x);
      realv modes_8 = LOAD(modes, 7, y, x);
      realv noise_2 = LOAD(noise, 1, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), noise_2, REAL(0.0));
      realv new_2 = chosen_2 + modes_5*weights_1 + modes_6*weights_2 + modes_7*weights_3 + modes_8*weights_4;
      STORE(noise, 0, y, x, new_1);
      STORE(noise, 1, y, x, new_2);
    }
  }
}
