/* What leaves the cells beside them.
   Written by `lugen generate`; do not edit. */
KERNEL(imposed_outflows)
{
  FIELD(real, imposed, 0);
  FIELD(int, imposed_faces, 1);
  FIELD(real, latitudes, 2);
  FIELD(real, outflows, 3);
  FIELD(real, rest_depth, 4);
  FIELD(real, state, 5);
  const real dt = reals[slot[0]];
  const real per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int imposed_faces_1 = imposed_faces[0][y][x + x_0];
      int imposed_faces_2 = imposed_faces[0][y][x + x_0 + 1];
      int imposed_faces_3 = imposed_faces[1][y][x + x_0];
      int imposed_faces_4 = imposed_faces[1][y + 1][x + x_0];
      if (imposed_faces_1 + imposed_faces_2 + imposed_faces_3 + imposed_faces_4 > 0)
      {
        real rest_depth_1 = rest_depth[0][y][x + x_0];
        real state_1 = state[0][y][x + x_0];
        real h_1 = rest_depth_1 + state_1;
        real outflows_1 = outflows[3][y][x + x_0];
        real imposed_1 = imposed[0][0][imposed_faces_4];
        real chosen_1 = choose(imposed_faces_4 > 0,larger(REAL(0.0),imposed_1),outflows_1);
        real latitudes_1 = latitudes[2][y][0];
        real reach_1 = dt*latitudes_1*per_dy;
        real outflows_2 = outflows[2][y][x + x_0];
        real imposed_2 = imposed[0][0][imposed_faces_3];
        real chosen_2 = choose(imposed_faces_3 > 0,larger(REAL(0.0),-imposed_2),outflows_2);
        real latitudes_2 = latitudes[1][y][0];
        real reach_2 = dt*latitudes_2*per_dy;
        real outflows_3 = outflows[1][y][x + x_0];
        real imposed_3 = imposed[0][0][imposed_faces_2];
        real chosen_3 = choose(imposed_faces_2 > 0,larger(REAL(0.0),imposed_3),outflows_3);
        real latitudes_3 = latitudes[0][y][0];
        real reach_3 = dt*latitudes_3;
        real outflows_4 = outflows[0][y][x + x_0];
        real imposed_4 = imposed[0][0][imposed_faces_1];
        real chosen_4 = choose(imposed_faces_1 > 0,larger(REAL(0.0),-imposed_4),outflows_4);
        real loss_1 = chosen_4*reach_3;
        real loss_2 = chosen_3*reach_3 + loss_1;
        real loss_3 = chosen_2*reach_2 + loss_2;
        real loss_4 = chosen_1*reach_1 + loss_3;
        real allowed_1 = h_1/larger(larger(REAL(1e-30),h_1),loss_4);
        real new_1 = allowed_1*chosen_4;
        real new_2 = allowed_1*chosen_3;
        real new_3 = allowed_1*chosen_2;
        real new_4 = allowed_1*chosen_1;
        outflows[0][y][x + x_0] = new_1;
        outflows[1][y][x + x_0] = new_2;
        outflows[2][y][x + x_0] = new_3;
        outflows[3][y][x + x_0] = new_4;
      }
    }
  }
}
