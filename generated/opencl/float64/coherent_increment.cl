/* Smooth along y and multiply by S.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void coherent_increment(CONTROL, __global real *noise, __global int *points, __global real *root, __global real *shares, __global real *strips)
#endif
{
  ENTER;
  FIELD(noise, 0);
  FIELD(points, 1);
  FIELD(root, 2);
  FIELD(shares, 3);
  FIELD(strips, 4);
  EACH_ROW
  {
    realv shares_1 = AT(shares, 0, 0, y);
    int points_1 = AT(points, 0, 0, y);
    realv shares_2 = AT(shares, 1, 0, y);
    int points_2 = AT(points, 1, 0, y);
    realv shares_3 = AT(shares, 2, 0, y);
    int points_3 = AT(points, 2, 0, y);
    realv shares_4 = AT(shares, 3, 0, y);
    int points_4 = AT(points, 3, 0, y);
    realv shares_5 = AT(shares, 4, 0, y);
    int points_5 = AT(points, 4, 0, y);
    realv shares_6 = AT(shares, 5, 0, y);
    int points_6 = AT(points, 5, 0, y);
    realv shares_7 = AT(shares, 6, 0, y);
    int points_7 = AT(points, 6, 0, y);
    realv shares_8 = AT(shares, 7, 0, y);
    int points_8 = AT(points, 7, 0, y);
    ALONG_ROW
    {
      realv root_1 = LOAD(root, 0, y, x);
      realv strips_1 = LOAD(strips, 0, points_1, x);
      realv strips_2 = LOAD(strips, 0, points_2, x);
      realv strips_3 = LOAD(strips, 0, points_3, x);
      realv strips_4 = LOAD(strips, 0, points_4, x);
      realv strips_5 = LOAD(strips, 0, points_5, x);
      realv strips_6 = LOAD(strips, 0, points_6, x);
      realv strips_7 = LOAD(strips, 0, points_7, x);
      realv strips_8 = LOAD(strips, 0, points_8, x);
      realv zeta_1 = shares_1*strips_1 + shares_2*strips_2 + shares_3*strips_3 + shares_4*strips_4 + shares_5*strips_5 + shares_6*strips_6 + shares_7*strips_7 + shares_8*strips_8;
      realv root_2 = LOAD(root, 1, y, x);
      realv strips_9 = LOAD(strips, 1, points_1, x);
      realv strips_10 = LOAD(strips, 1, points_2, x);
      realv strips_11 = LOAD(strips, 1, points_3, x);
      realv strips_12 = LOAD(strips, 1, points_4, x);
      realv strips_13 = LOAD(strips, 1, points_5, x);
      realv strips_14 = LOAD(strips, 1, points_6, x);
      realv strips_15 = LOAD(strips, 1, points_7, x);
      realv strips_16 = LOAD(strips, 1, points_8, x);
      realv zeta_2 = shares_1*strips_9 + shares_2*strips_10 + shares_3*strips_11 + shares_4*strips_12 + shares_5*strips_13 + shares_6*strips_14 + shares_7*strips_15 + shares_8*strips_16;
      realv new_1 = root_1*zeta_1 + root_2*zeta_2;
      realv root_3 = LOAD(root, 2, y, x);
      realv new_2 = root_2*zeta_1 + root_3*zeta_2;
      STORE(noise, 0, y, x, new_1);
      STORE(noise, 1, y, x, new_2);
    }
  }
}
