/* When each breach began.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_breaching)
{
  FIELD(real, began, 0);
  FIELD(int, breach_faces, 1);
  FIELD(real, breaches, 2);
  FIELD(real, hypsometry, 3);
  FIELD(real, levee, 4);
  FIELD(int, levee_cells, 5);
  FIELD(real, next_began, 6);
  FIELD(real, rest_depth, 7);
  FIELD(real, state, 8);
  FIELD(real, unmoved_level, 9);
  const real dry_depth = reals[slot[0]];
  const real time = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(began_row0, began[0][0][x_0]);
    ROW(breaches_row0, breaches[0][0][x_0]);
    ROW(breach_faces_row0, breach_faces[0][0][x_0]);
    ROW(levee_cells_row0, levee_cells[2][0][0]);
    ROW(levee_cells_row1, levee_cells[3][0][0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(levee_row0, levee[1][0][0]);
    ROW(hypsometry_row0, hypsometry[4][0][0]);
    ROW(unmoved_level_row0, unmoved_level[0][0][0]);
    ROW(levee_cells_row2, levee_cells[0][0][0]);
    ROW(levee_cells_row3, levee_cells[1][0][0]);
    ROW(levee_row1, levee[0][0][0]);
    ROW(next_began_row0, next_began[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real began_1 = began_row0[x];
      real breaches_1 = breaches_row0[x];
      int breach_faces_1 = breach_faces_row0[x];
      int levee_cells_1 = levee_cells_row0[breach_faces_1];
      int levee_cells_2 = levee_cells_row1[breach_faces_1];
      real rest_depth_1 = rest_depth_row0[levee_cells_1*(int)(rest_depth_pitch) + levee_cells_2];
      real state_1 = state_row0[levee_cells_1*(int)(state_pitch) + levee_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real levee_1 = levee_row0[breach_faces_1];
      real hypsometry_1 = hypsometry_row0[levee_cells_1*(int)(hypsometry_pitch) + levee_cells_2];
      real unmoved_level_1 = unmoved_level_row0[levee_cells_1*(int)(unmoved_level_pitch) + levee_cells_2];
      real above_1 = -hypsometry_1 + unmoved_level_1;
      real stage_1 = above_1 + state_1;
      real head_1 = -levee_1 + stage_1;
      real chosen_1 = choose(h_1 > dry_depth,head_1,-REAL(1e+30));
      int levee_cells_3 = levee_cells_row2[breach_faces_1];
      int levee_cells_4 = levee_cells_row3[breach_faces_1];
      real rest_depth_2 = rest_depth_row0[levee_cells_3*(int)(rest_depth_pitch) + levee_cells_4];
      real state_2 = state_row0[levee_cells_3*(int)(state_pitch) + levee_cells_4];
      real h_2 = rest_depth_2 + state_2;
      real levee_2 = levee_row1[breach_faces_1];
      real hypsometry_2 = hypsometry_row0[levee_cells_3*(int)(hypsometry_pitch) + levee_cells_4];
      real unmoved_level_2 = unmoved_level_row0[levee_cells_3*(int)(unmoved_level_pitch) + levee_cells_4];
      real above_2 = -hypsometry_2 + unmoved_level_2;
      real stage_2 = above_2 + state_2;
      real head_2 = -levee_2 + stage_2;
      real chosen_2 = choose(h_2 > dry_depth,head_2,-REAL(1e+30));
      real chosen_3 = choose(breaches_1 <= larger(chosen_1,chosen_2),smaller(began_1,time),began_1);
      next_began_row0[x] = chosen_3;
    }
  }
}
