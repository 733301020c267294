/* Smooth the lattice's rows along x.
   Written by `lugen generate`; do not edit. */
__kernel void coherent_strips(CONTROL, __global int *points, __global double *shares, __global double *strips, __global double *white)
{
  ENTER;
  FIELD(points, 0);
  FIELD(shares, 1);
  FIELD(strips, 2);
  FIELD(white, 3);
  ALONG_ROW
  {
    const realv shares_1 = LOAD(shares, 0, 0, x);
    const int points_1 = LOAD(points, 0, 0, x);
    const realv white_1 = AT(white, 0, y, points_1);
    const realv shares_2 = LOAD(shares, 1, 0, x);
    const int points_2 = LOAD(points, 1, 0, x);
    const realv white_2 = AT(white, 0, y, points_2);
    const realv shares_3 = LOAD(shares, 2, 0, x);
    const int points_3 = LOAD(points, 2, 0, x);
    const realv white_3 = AT(white, 0, y, points_3);
    const realv shares_4 = LOAD(shares, 3, 0, x);
    const int points_4 = LOAD(points, 3, 0, x);
    const realv white_4 = AT(white, 0, y, points_4);
    const realv shares_5 = LOAD(shares, 4, 0, x);
    const int points_5 = LOAD(points, 4, 0, x);
    const realv white_5 = AT(white, 0, y, points_5);
    const realv shares_6 = LOAD(shares, 5, 0, x);
    const int points_6 = LOAD(points, 5, 0, x);
    const realv white_6 = AT(white, 0, y, points_6);
    const realv shares_7 = LOAD(shares, 6, 0, x);
    const int points_7 = LOAD(points, 6, 0, x);
    const realv white_7 = AT(white, 0, y, points_7);
    const realv shares_8 = LOAD(shares, 7, 0, x);
    const int points_8 = LOAD(points, 7, 0, x);
    const realv white_8 = AT(white, 0, y, points_8);
    const realv zeta_1 = shares_1*white_1 + shares_2*white_2 + shares_3*white_3 + shares_4*white_4 + shares_5*white_5 + shares_6*white_6 + shares_7*white_7 + shares_8*white_8;
    const realv white_9 = AT(white, 1, y, points_1);
    const realv white_10 = AT(white, 1, y, points_2);
    const realv white_11 = AT(white, 1, y, points_3);
    const realv white_12 = AT(white, 1, y, points_4);
    const realv white_13 = AT(white, 1, y, points_5);
    const realv white_14 = AT(white, 1, y, points_6);
    const realv white_15 = AT(white, 1, y, points_7);
    const realv white_16 = AT(white, 1, y, points_8);
    const realv zeta_2 = shares_1*white_9 + shares_2*white_10 + shares_3*white_11 + shares_4*white_12 + shares_5*white_13 + shares_6*white_14 + shares_7*white_15 + shares_8*white_16;
    STORE(strips, 0, y, x, zeta_1);
    STORE(strips, 1, y, x, zeta_2);
  }
}
