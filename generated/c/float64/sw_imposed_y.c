/* The flux through a face whose discharge is given.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_imposed_y)
{
  FIELD(real, faces_y, 0);
  FIELD(real, imposed, 1);
  FIELD(int, imposed_faces, 2);
  FIELD(real, normals, 3);
  FIELD(real, state, 4);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int imposed_faces_1 = imposed_faces[1][y][x + x_0];
      if (imposed_faces_1 > 0)
      {
        real imposed_1 = imposed[0][0][imposed_faces_1];
        real new_1 = REAL(2.0)*imposed_1;
        real state_1 = state[0][y - 1][x + x_0];
        real size_1 = magnitude(imposed_1);
        real cubed_1 = larger(dry_depth*dry_depth*dry_depth,(size_1*size_1)/gravity);
        real inverse_cbrt_1 = inverse_cbrt(cubed_1);
        real chosen_1 = choose(size_1 > REAL(0.0),cubed_1*(inverse_cbrt_1*inverse_cbrt_1),REAL(0.0));
        real speed_1 = imposed_1/larger(larger(state_1,chosen_1),dry_depth);
        real state_2 = state[2][y - 1][x + x_0];
        real per_depth_1 = REAL(1.0)/larger(state_1,dry_depth);
        real v_1 = per_depth_1*state_2;
        real own_1 = -imposed_1 + state_1*v_1;
        real normals_1 = normals[0][0][imposed_faces_1];
        real normals_2 = normals[1][0][imposed_faces_1];
        real state_3 = state[1][y - 1][x + x_0];
        real u_1 = per_depth_1*state_3;
        real inward_1 = normals_1*v_1 + normals_2*u_1;
        real held_1 = smaller(larger(REAL(0.0),own_1),-imposed_1 + inward_1*normals_1*state_1);
        real unpassed_1 = larger(held_1,smaller(REAL(0.0),own_1));
        real waves_1 = unpassed_1*sqrt(gravity*state_1);
        real flux_1 = imposed_1*speed_1 + waves_1;
        real new_2 = REAL(2.0)*flux_1;
        real state_4 = state[1][y][x + x_0];
        real state_5 = state[0][y][x + x_0];
        real per_depth_2 = REAL(1.0)/larger(state_5,dry_depth);
        real u_2 = per_depth_2*state_4;
        real chosen_2 = choose(imposed_1 > REAL(0.0),u_1,u_2);
        real flux_2 = chosen_2*imposed_1;
        real new_3 = REAL(2.0)*flux_2;
        real speed_2 = imposed_1/larger(larger(state_5,chosen_1),dry_depth);
        real state_6 = state[2][y][x + x_0];
        real v_2 = per_depth_2*state_6;
        real own_2 = -imposed_1 + state_5*v_2;
        real inward_2 = normals_1*v_2 + normals_2*u_2;
        real held_2 = smaller(larger(REAL(0.0),own_2),-imposed_1 + inward_2*normals_1*state_5);
        real unpassed_2 = larger(held_2,smaller(REAL(0.0),own_2));
        real waves_2 = -unpassed_2*sqrt(gravity*state_5);
        real flux_3 = imposed_1*speed_2 + waves_2;
        real new_4 = REAL(2.0)*flux_3;
        faces_y[1][y][x + x_0] = new_1;
        faces_y[3][y][x + x_0] = new_2;
        faces_y[2][y][x + x_0] = new_3;
        faces_y[4][y][x + x_0] = new_4;
      }
    }
  }
}
