/* Smooth the turned lattice along x.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void coherent_strips(CONTROL, __global int *points, __global real *shares, __global real *turned, __global real *white)
#endif
{
  ENTER;
  FIELD(points, 0);
  FIELD(shares, 1);
  FIELD(turned, 2);
  FIELD(white, 3);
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
      realv white_1 = LOAD(white, 0, points_1, x);
      realv white_2 = LOAD(white, 0, points_2, x);
      realv white_3 = LOAD(white, 0, points_3, x);
      realv white_4 = LOAD(white, 0, points_4, x);
      realv white_5 = LOAD(white, 0, points_5, x);
      realv white_6 = LOAD(white, 0, points_6, x);
      realv white_7 = LOAD(white, 0, points_7, x);
      realv white_8 = LOAD(white, 0, points_8, x);
      realv zeta_1 = shares_1*white_1 + shares_2*white_2 + shares_3*white_3 + shares_4*white_4 + shares_5*white_5 + shares_6*white_6 + shares_7*white_7 + shares_8*white_8;
      realv white_9 = LOAD(white, 1, points_1, x);
      realv white_10 = LOAD(white, 1, points_2, x);
      realv white_11 = LOAD(white, 1, points_3, x);
      realv white_12 = LOAD(white, 1, points_4, x);
      realv white_13 = LOAD(white, 1, points_5, x);
      realv white_14 = LOAD(white, 1, points_6, x);
      realv white_15 = LOAD(white, 1, points_7, x);
      realv white_16 = LOAD(white, 1, points_8, x);
      realv zeta_2 = shares_1*white_9 + shares_2*white_10 + shares_3*white_11 + shares_4*white_12 + shares_5*white_13 + shares_6*white_14 + shares_7*white_15 + shares_8*white_16;
      STORE(turned, 0, y, x, zeta_1);
      STORE(turned, 1, y, x, zeta_2);
    }
  }
}
