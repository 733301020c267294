/* What leaves the cells beside them.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void imposed_outflows(CONTROL, __global real *imposed, __global int *imposed_faces, __global real *latitudes, __global real *outflows, __global real *rest_depth, __global real *state)
#endif
{
  ENTER;
  FIELD(imposed, 0);
  FIELD(imposed_faces, 1);
  FIELD(latitudes, 2);
  FIELD(outflows, 3);
  FIELD(rest_depth, 4);
  FIELD(state, 5);
  const real dt = reals[SLOT(6, 0)];
  const real per_dy = reals[SLOT(6, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int imposed_faces_1 = LOAD(imposed_faces, 0, y, x);
      int imposed_faces_2 = LOAD(imposed_faces, 0, y, x + 1);
      int imposed_faces_3 = LOAD(imposed_faces, 1, y, x);
      int imposed_faces_4 = LOAD(imposed_faces, 1, y + 1, x);
      if (!(imposed_faces_1 + imposed_faces_2 + imposed_faces_3 + imposed_faces_4 > 0)) continue;
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv outflows_1 = LOAD(outflows, 3, y, x);
      realv imposed_1 = AT(imposed, 0, 0, imposed_faces_4);
      realv chosen_1 = choose(imposed_faces_4 > 0, larger(REAL(0.0), imposed_1), outflows_1);
      realv latitudes_1 = AT(latitudes, 2, y, 0);
      realv reach_1 = dt*latitudes_1*per_dy;
      realv outflows_2 = LOAD(outflows, 2, y, x);
      realv imposed_2 = AT(imposed, 0, 0, imposed_faces_3);
      realv chosen_2 = choose(imposed_faces_3 > 0, larger(REAL(0.0), -imposed_2), outflows_2);
      realv latitudes_2 = AT(latitudes, 1, y, 0);
      realv reach_2 = dt*latitudes_2*per_dy;
      realv outflows_3 = LOAD(outflows, 1, y, x);
      realv imposed_3 = AT(imposed, 0, 0, imposed_faces_2);
      realv chosen_3 = choose(imposed_faces_2 > 0, larger(REAL(0.0), imposed_3), outflows_3);
      realv latitudes_3 = AT(latitudes, 0, y, 0);
      realv reach_3 = dt*latitudes_3;
      realv outflows_4 = LOAD(outflows, 0, y, x);
      realv imposed_4 = AT(imposed, 0, 0, imposed_faces_1);
      realv chosen_4 = choose(imposed_faces_1 > 0, larger(REAL(0.0), -imposed_4), outflows_4);
      realv loss_1 = chosen_4*reach_3;
      realv loss_2 = chosen_3*reach_3 + loss_1;
      realv loss_3 = chosen_2*reach_2 + loss_2;
      realv loss_4 = chosen_1*reach_1 + loss_3;
      realv allowed_1 = h_1/larger(larger(REAL(1e-30), h_1), loss_4);
      realv new_1 = allowed_1*chosen_4;
      realv new_2 = allowed_1*chosen_3;
      realv new_3 = allowed_1*chosen_2;
      realv new_4 = allowed_1*chosen_1;
      STORE(outflows, 0, y, x, new_1);
      STORE(outflows, 1, y, x, new_2);
      STORE(outflows, 2, y, x, new_3);
      STORE(outflows, 3, y, x, new_4);
    }
  }
}
