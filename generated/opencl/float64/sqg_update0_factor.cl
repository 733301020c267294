/* The damping and the stage's combination.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_update0_factor(CONTROL, __global real *courant, __global real *decay, __global real *multipliers, __global real *result, __global real *spectrum, __global real *state)
#endif
{
  ENTER;
  FIELD(courant, 0);
  FIELD(decay, 1);
  FIELD(multipliers, 2);
  FIELD(result, 3);
  FIELD(spectrum, 4);
  FIELD(state, 5);
  const int first_courant = ints[SLOT(6, 0)];
  const real per_point = reals[SLOT(6, 1)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv decay_1 = LOAD(decay, 0, y, x);
      realv state_1 = LOAD(state, 0, y, 2*x);
      realv spectrum_1 = LOAD(spectrum, 0, y, 2*x);
      realv multipliers_1 = LOAD(multipliers, 0, y, x);
      realv share_1 = multipliers_1*per_point;
      realv added_1 = share_1*spectrum_1;
      realv undamped_1 = added_1 + state_1;
      realv stepped_1 = decay_1*undamped_1;
      realv state_2 = LOAD(state, 0, y, 2*x + 1);
      realv spectrum_2 = LOAD(spectrum, 0, y, 2*x + 1);
      realv added_2 = share_1*spectrum_2;
      realv undamped_2 = added_2 + state_2;
      realv stepped_2 = decay_1*undamped_2;
      realv broken_1 = broken(stepped_1 + stepped_2);
      realv new_1 = REAL(2.0)*broken_1;
      STORE(result, 0, y, 2*x, stepped_1);
      STORE(result, 0, y, 2*x + 1, stepped_2);
      ADD_MAX(reduced0, new_1);
    }
    FINISH_MAX(reduced0, AT(courant, 0, 0, first_courant + y));
  }
}
