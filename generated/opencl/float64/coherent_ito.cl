/* The variance and compression of S.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void coherent_ito(CONTROL, __global real *noise, __global real *root)
#endif
{
  ENTER;
  FIELD(noise, 0);
  FIELD(root, 1);
  const real per_dx = reals[SLOT(2, 0)];
  const real per_dy = reals[SLOT(2, 1)];
  EACH_ROW
  {
    realv half_per_1 = REAL(0.5)*per_dx;
    realv half_per_2 = REAL(0.5)*per_dy;
    ALONG_ROW
    {
      realv root_1 = LOAD(root, 0, y, x);
      realv root_2 = LOAD(root, 1, y, x);
      realv new_1 = (root_1*root_1) + (root_2*root_2);
      realv root_3 = LOAD(root, 2, y, x);
      realv new_2 = root_1*root_2 + root_2*root_3;
      realv new_3 = (root_2*root_2) + (root_3*root_3);
      realv root_4 = LOAD(root, 0, y, x - 1);
      realv root_5 = LOAD(root, 0, y, x + 1);
      realv difference_1 = -root_4 + root_5;
      realv root_6 = LOAD(root, 1, y - 1, x);
      realv root_7 = LOAD(root, 1, y + 1, x);
      realv difference_2 = -root_6 + root_7;
      realv root_8 = LOAD(root, 1, y, x - 1);
      realv root_9 = LOAD(root, 1, y, x + 1);
      realv difference_3 = -root_8 + root_9;
      realv root_10 = LOAD(root, 2, y - 1, x);
      realv root_11 = LOAD(root, 2, y + 1, x);
      realv difference_4 = -root_10 + root_11;
      realv new_4 = root_1*(difference_1*half_per_1 + difference_2*half_per_2) + root_2*(difference_3*half_per_1 + difference_4*half_per_2);
      realv new_5 = root_2*(difference_1*half_per_1 + difference_2*half_per_2) + root_3*(difference_3*half_per_1 + difference_4*half_per_2);
      STORE(noise, 5, y, x, new_1);
      STORE(noise, 6, y, x, new_2);
      STORE(noise, 7, y, x, new_3);
      STORE(noise, 8, y, x, new_4);
      STORE(noise, 9, y, x, new_5);
    }
  }
}
