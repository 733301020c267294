/* The planet's potential vorticity.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_corners(CONTROL, __global real *corners, __global real *depths, __global real *latitudes, __global real *rest_depth, __global real *state)
#endif
{
  ENTER;
  FIELD(corners, 0);
  FIELD(depths, 1);
  FIELD(latitudes, 2);
  FIELD(rest_depth, 3);
  FIELD(state, 4);
  const real dry_depth = reals[SLOT(5, 0)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 4, y, 0);
    realv latitudes_2 = AT(latitudes, 4, y - 1, 0);
    realv both_5 = latitudes_1 + latitudes_2;
    realv of_row_1 = REAL(0.5)*both_5;
    realv latitudes_3 = AT(latitudes, 3, y, 0);
    realv latitudes_4 = AT(latitudes, 3, y - 1, 0);
    realv both_6 = latitudes_3 + latitudes_4;
    realv of_row_2 = REAL(0.5)*both_6;
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x - 1);
      realv state_2 = LOAD(state, 0, y, x - 1);
      realv h_2 = rest_depth_2 + state_2;
      realv both_1 = h_1 + h_2;
      realv row_depth_1 = REAL(0.5)*both_1;
      realv rest_depth_3 = LOAD(rest_depth, 0, y - 1, x);
      realv state_3 = LOAD(state, 0, y - 1, x);
      realv h_3 = rest_depth_3 + state_3;
      realv rest_depth_4 = LOAD(rest_depth, 0, y - 1, x - 1);
      realv state_4 = LOAD(state, 0, y - 1, x - 1);
      realv h_4 = rest_depth_4 + state_4;
      realv both_2 = h_3 + h_4;
      realv row_depth_2 = REAL(0.5)*both_2;
      realv both_3 = row_depth_1 + row_depth_2;
      realv corner_depth_1 = REAL(0.5)*both_3;
      realv state_5 = LOAD(state, 1, y, x);
      realv state_6 = LOAD(state, 1, y - 1, x);
      realv both_4 = state_5 + state_6;
      realv spin_1 = (REAL(0.5)*both_4*of_row_1 + of_row_2)/larger(corner_depth_1, dry_depth);
      realv state_7 = LOAD(state, 2, y, x);
      realv depths_1 = LOAD(depths, 2, y, x);
      realv depths_2 = LOAD(depths, 3, y, x);
      realv face_depth_1 = depths_1 + depths_2;
      realv q_1 = REAL(0.5)*face_depth_1*state_7;
      realv state_8 = LOAD(state, 2, y, x - 1);
      realv depths_3 = LOAD(depths, 2, y, x - 1);
      realv depths_4 = LOAD(depths, 3, y, x - 1);
      realv face_depth_2 = depths_3 + depths_4;
      realv q_2 = REAL(0.5)*face_depth_2*state_8;
      realv both_7 = q_1 + q_2;
      realv new_1 = REAL(0.5)*both_7*spin_1;
      STORE(corners, 0, y, x, spin_1);
      STORE(corners, 1, y, x, new_1);
    }
  }
}
