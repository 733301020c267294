/* When each breach began.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_breaching(CONTROL, __global real *began, __global int *breach_faces, __global real *breaches, __global real *hypsometry, __global real *levee, __global int *levee_cells, __global real *next_began, __global real *rest_depth, __global real *state, __global real *unmoved_level)
#endif
{
  ENTER;
  FIELD(began, 0);
  FIELD(breach_faces, 1);
  FIELD(breaches, 2);
  FIELD(hypsometry, 3);
  FIELD(levee, 4);
  FIELD(levee_cells, 5);
  FIELD(next_began, 6);
  FIELD(rest_depth, 7);
  FIELD(state, 8);
  FIELD(unmoved_level, 9);
  const real dry_depth = reals[SLOT(10, 0)];
  const real time = reals[SLOT(10, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv began_1 = LOAD(began, 0, 0, x);
      realv breaches_1 = LOAD(breaches, 0, 0, x);
      int breach_faces_1 = LOAD(breach_faces, 0, 0, x);
      int levee_cells_1 = AT(levee_cells, 2, 0, breach_faces_1);
      int levee_cells_2 = AT(levee_cells, 3, 0, breach_faces_1);
      realv rest_depth_1 = AT(rest_depth, 0, levee_cells_1, levee_cells_2);
      realv state_1 = AT(state, 0, levee_cells_1, levee_cells_2);
      realv h_1 = rest_depth_1 + state_1;
      realv levee_1 = AT(levee, 1, 0, breach_faces_1);
      realv hypsometry_1 = AT(hypsometry, 4, levee_cells_1, levee_cells_2);
      realv unmoved_level_1 = AT(unmoved_level, 0, levee_cells_1, levee_cells_2);
      realv above_1 = -hypsometry_1 + unmoved_level_1;
      realv stage_1 = above_1 + state_1;
      realv head_1 = -levee_1 + stage_1;
      realv chosen_1 = choose(h_1 > dry_depth, head_1, -REAL(1e+30));
      int levee_cells_3 = AT(levee_cells, 0, 0, breach_faces_1);
      int levee_cells_4 = AT(levee_cells, 1, 0, breach_faces_1);
      realv rest_depth_2 = AT(rest_depth, 0, levee_cells_3, levee_cells_4);
      realv state_2 = AT(state, 0, levee_cells_3, levee_cells_4);
      realv h_2 = rest_depth_2 + state_2;
      realv levee_2 = AT(levee, 0, 0, breach_faces_1);
      realv hypsometry_2 = AT(hypsometry, 4, levee_cells_3, levee_cells_4);
      realv unmoved_level_2 = AT(unmoved_level, 0, levee_cells_3, levee_cells_4);
      realv above_2 = -hypsometry_2 + unmoved_level_2;
      realv stage_2 = above_2 + state_2;
      realv head_2 = -levee_2 + stage_2;
      realv chosen_2 = choose(h_2 > dry_depth, head_2, -REAL(1e+30));
      realv chosen_3 = choose(breaches_1 <= larger(chosen_1, chosen_2), smaller(began_1, time), began_1);
      STORE(next_began, 0, 0, x, chosen_3);
    }
  }
}
