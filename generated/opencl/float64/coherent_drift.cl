/* The drift that S causes.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void coherent_drift(CONTROL, __global real *noise, __global real *root)
#endif
{
  ENTER;
  FIELD(noise, 0);
  FIELD(root, 1);
  const real per_dx = reals[SLOT(2, 0)];
  const real per_dy = reals[SLOT(2, 1)];
  EACH_ROW
  {
    realv half_per_1 = REAL(0.5)*per_dy;
    realv half_per_2 = REAL(0.5)*per_dx;
    ALONG_ROW
    {
      realv root_1 = LOAD(root, 2, y, x);
      realv crossed_1 = half_per_1*root_1;
      realv root_2 = LOAD(root, 1, y - 1, x);
      realv root_3 = LOAD(root, 1, y + 1, x);
      realv difference_1 = -root_2 + root_3;
      realv root_4 = LOAD(root, 1, y, x);
      realv crossed_2 = half_per_2*root_4;
      realv root_5 = LOAD(root, 1, y, x - 1);
      realv root_6 = LOAD(root, 1, y, x + 1);
      realv difference_2 = -root_5 + root_6;
      realv crossed_3 = half_per_1*root_4;
      realv root_7 = LOAD(root, 0, y - 1, x);
      realv root_8 = LOAD(root, 0, y + 1, x);
      realv difference_3 = -root_7 + root_8;
      realv root_9 = LOAD(root, 0, y, x);
      realv crossed_4 = half_per_2*root_9;
      realv root_10 = LOAD(root, 0, y, x - 1);
      realv root_11 = LOAD(root, 0, y, x + 1);
      realv difference_4 = -root_10 + root_11;
      realv doubled_1 = crossed_4*difference_4;
      realv doubled_2 = crossed_3*difference_3 + doubled_1;
      realv doubled_3 = crossed_2*difference_2 + doubled_2;
      realv doubled_4 = crossed_1*difference_1 + doubled_3;
      realv new_1 = -REAL(0.5)*doubled_4;
      realv root_12 = LOAD(root, 2, y - 1, x);
      realv root_13 = LOAD(root, 2, y + 1, x);
      realv difference_5 = -root_12 + root_13;
      realv root_14 = LOAD(root, 2, y, x - 1);
      realv root_15 = LOAD(root, 2, y, x + 1);
      realv difference_6 = -root_14 + root_15;
      realv doubled_5 = crossed_4*difference_2;
      realv doubled_6 = crossed_3*difference_1 + doubled_5;
      realv doubled_7 = crossed_2*difference_6 + doubled_6;
      realv doubled_8 = crossed_1*difference_5 + doubled_7;
      realv new_2 = -REAL(0.5)*doubled_8;
      realv both_1 = magnitude(crossed_1) + magnitude(crossed_2);
      realv both_2 = magnitude(crossed_3) + magnitude(crossed_4);
      realv quarter_1 = (both_2*both_2);
      realv quarter_2 = (both_1*both_1) + quarter_1;
      realv new_3 = REAL(4.0)*quarter_2;
      STORE(noise, 2, y, x, new_1);
      STORE(noise, 3, y, x, new_2);
      STORE(noise, 4, y, x, new_3);
    }
  }
}
