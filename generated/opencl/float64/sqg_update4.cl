/* The damping and the stage's combination.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_update4(CONTROL, __global real *base0, __global real *base1, __global real *base2, __global real *base3, __global real *courant, __global real *multipliers, __global real *result, __global real *spectrum, __global real *state)
#endif
{
  ENTER;
  FIELD(base0, 0);
  FIELD(base1, 1);
  FIELD(base2, 2);
  FIELD(base3, 3);
  FIELD(courant, 4);
  FIELD(multipliers, 5);
  FIELD(result, 6);
  FIELD(spectrum, 7);
  FIELD(state, 8);
  const real dt = reals[SLOT(9, 0)];
  const int first_courant = ints[SLOT(9, 1)];
  const real per_point = reals[SLOT(9, 2)];
  const real weight0 = reals[SLOT(9, 3)];
  const real weight1 = reals[SLOT(9, 4)];
  const real weight2 = reals[SLOT(9, 5)];
  const real weight3 = reals[SLOT(9, 6)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, 2*x);
      realv multipliers_1 = LOAD(multipliers, 2, y, x);
      realv damped_1 = dt*multipliers_1;
      realv spectrum_1 = LOAD(spectrum, 0, y, 2*x);
      realv multipliers_2 = LOAD(multipliers, 0, y, x);
      realv share_1 = multipliers_2*per_point;
      realv added_1 = share_1*spectrum_1;
      realv stepped_1 = added_1 - damped_1*state_1 + state_1;
      realv base0_1 = LOAD(base0, 0, y, 2*x);
      realv gap_1 = base0_1 - stepped_1;
      realv base1_1 = LOAD(base1, 0, y, 2*x);
      realv gap_2 = base1_1 - stepped_1;
      realv base2_1 = LOAD(base2, 0, y, 2*x);
      realv gap_3 = base2_1 - stepped_1;
      realv base3_1 = LOAD(base3, 0, y, 2*x);
      realv gap_4 = base3_1 - stepped_1;
      realv new_1 = gap_1*weight0 + gap_2*weight1 + gap_3*weight2 + gap_4*weight3 + stepped_1;
      realv state_2 = LOAD(state, 0, y, 2*x + 1);
      realv spectrum_2 = LOAD(spectrum, 0, y, 2*x + 1);
      realv added_2 = share_1*spectrum_2;
      realv stepped_2 = added_2 - damped_1*state_2 + state_2;
      realv base0_2 = LOAD(base0, 0, y, 2*x + 1);
      realv gap_5 = base0_2 - stepped_2;
      realv base1_2 = LOAD(base1, 0, y, 2*x + 1);
      realv gap_6 = base1_2 - stepped_2;
      realv base2_2 = LOAD(base2, 0, y, 2*x + 1);
      realv gap_7 = base2_2 - stepped_2;
      realv base3_2 = LOAD(base3, 0, y, 2*x + 1);
      realv gap_8 = base3_2 - stepped_2;
      realv new_2 = gap_5*weight0 + gap_6*weight1 + gap_7*weight2 + gap_8*weight3 + stepped_2;
      realv broken_1 = broken(stepped_1 + stepped_2);
      realv new_3 = REAL(2.0)*broken_1;
      STORE(result, 0, y, 2*x, new_1);
      STORE(result, 0, y, 2*x + 1, new_2);
      ADD_MAX(reduced0, new_3);
    }
    FINISH_MAX(reduced0, AT(courant, 0, 0, first_courant + y));
  }
}
