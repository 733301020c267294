/* Give and take the water.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_conduit_exchange(CONTROL, __global real *gains, __global real *state, __global real *tapped_areas, __global int *tapped_cells)
#endif
{
  ENTER;
  FIELD(gains, 0);
  FIELD(state, 1);
  FIELD(tapped_areas, 2);
  FIELD(tapped_cells, 3);
  EACH_ROW
  {
    ALONG_ROW
    {
      int tapped_cells_1 = LOAD(tapped_cells, 0, 0, x);
      int tapped_cells_2 = LOAD(tapped_cells, 1, 0, x);
      realv state_1 = AT(state, 0, tapped_cells_1, tapped_cells_2);
      realv tapped_areas_1 = LOAD(tapped_areas, 0, 0, x);
      int tapped_cells_3 = LOAD(tapped_cells, 2, 0, x);
      int tapped_cells_4 = LOAD(tapped_cells, 3, 0, x);
      realv total_of_1 = total_of(&AT(gains, 0, 0, tapped_cells_3), tapped_cells_4);
      realv in_cell_1 = total_of_1/tapped_areas_1;
      realv total_of_2 = total_of(&AT(gains, 1, 0, tapped_cells_3), tapped_cells_4);
      realv in_cell_2 = total_of_2/tapped_areas_1;
      realv gained_1 = -in_cell_1 + in_cell_2;
      realv height_1 = larger(REAL(0.0), gained_1 + state_1);
      realv state_2 = AT(state, 1, tapped_cells_1, tapped_cells_2);
      realv held_1 = smaller(REAL(0.0), gained_1/larger(REAL(1e-30), state_1));
      realv kept_1 = REAL(1.0) + larger(-REAL(1.0), held_1);
      realv new_1 = kept_1*state_2;
      realv state_3 = AT(state, 2, tapped_cells_1, tapped_cells_2);
      realv new_2 = kept_1*state_3;
      STORE(state, 0, tapped_cells_1, tapped_cells_2, height_1);
      STORE(state, 1, tapped_cells_1, tapped_cells_2, new_1);
      STORE(state, 2, tapped_cells_1, tapped_cells_2, new_2);
    }
  }
}
