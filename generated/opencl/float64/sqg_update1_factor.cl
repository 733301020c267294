/* The damping and the stage's combination.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_update1_factor(CONTROL, __global real *base0, __global real *courant, __global real *decay, __global real *decay0, __global real *multipliers, __global real *result, __global real *spectrum, __global real *state)
#endif
{
  ENTER;
  FIELD(base0, 0);
  FIELD(courant, 1);
  FIELD(decay, 2);
  FIELD(decay0, 3);
  FIELD(multipliers, 4);
  FIELD(result, 5);
  FIELD(spectrum, 6);
  FIELD(state, 7);
  const int first_courant = ints[SLOT(8, 0)];
  const real per_point = reals[SLOT(8, 1)];
  const real weight0 = reals[SLOT(8, 2)];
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
      realv base0_1 = LOAD(base0, 0, y, 2*x);
      realv decay0_1 = LOAD(decay0, 0, y, x);
      realv gap_1 = base0_1*decay0_1 - stepped_1;
      realv new_1 = gap_1*weight0 + stepped_1;
      realv state_2 = LOAD(state, 0, y, 2*x + 1);
      realv spectrum_2 = LOAD(spectrum, 0, y, 2*x + 1);
      realv added_2 = share_1*spectrum_2;
      realv undamped_2 = added_2 + state_2;
      realv stepped_2 = decay_1*undamped_2;
      realv base0_2 = LOAD(base0, 0, y, 2*x + 1);
      realv gap_2 = base0_2*decay0_1 - stepped_2;
      realv new_2 = gap_2*weight0 + stepped_2;
      realv broken_1 = broken(stepped_1 + stepped_2);
      realv new_3 = REAL(2.0)*broken_1;
      STORE(result, 0, y, 2*x, new_1);
      STORE(result, 0, y, 2*x + 1, new_2);
      ADD_MAX(reduced0, new_3);
    }
    FINISH_MAX(reduced0, AT(courant, 0, 0, first_courant + y));
  }
}
