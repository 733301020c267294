/* The flux along y, order 1.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_faces_y1_noisy_hllc(CONTROL, __global real *cell_values, __global real *faces_y, __global real *noise_velocity, __global real *state)
#endif
{
  ENTER;
  FIELD(cell_values, 0);
  FIELD(faces_y, 1);
  FIELD(noise_velocity, 2);
  FIELD(state, 3);
  const real dry_depth = reals[SLOT(4, 0)];
  const real gravity = reals[SLOT(4, 1)];
  const real paper_dissipation = reals[SLOT(4, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv cell_values_1 = LOAD(cell_values, 2, y - 1, x);
      realv noise_velocity_1 = LOAD(noise_velocity, 1, y - 1, x);
      realv alpha_1 = cell_values_1 + noise_velocity_1;
      realv cell_values_2 = LOAD(cell_values, 2, y, x);
      realv noise_velocity_2 = LOAD(noise_velocity, 1, y, x);
      realv alpha_2 = cell_values_2 + noise_velocity_2;
      realv moved_1 = -alpha_2;
      realv moved_2 = -alpha_1;
      realv felt_1 = cell_values_1 + noise_velocity_1*paper_dissipation;
      realv cell_values_3 = LOAD(cell_values, 3, y - 1, x);
      realv signal_1 = cell_values_3 - felt_1;
      realv felt_2 = cell_values_2 + noise_velocity_2*paper_dissipation;
      realv cell_values_4 = LOAD(cell_values, 3, y, x);
      realv signal_2 = cell_values_4 - felt_2;
      realv farthest_1 = larger(larger(larger(larger(REAL(0.0), moved_1), moved_2), signal_1), signal_2);
      realv gap_1 = alpha_1 + farthest_1;
      realv signal_3 = cell_values_4 + felt_2;
      realv signal_4 = cell_values_3 + felt_1;
      realv farthest_2 = larger(larger(larger(larger(REAL(0.0), alpha_1), alpha_2), signal_3), signal_4);
      realv per_width_1 = REAL(2.0)/larger(REAL(1e-30), farthest_1 + farthest_2);
      realv of_left_1 = farthest_2*per_width_1;
      realv a_forward_1 = gap_1*of_left_1;
      realv state_1 = LOAD(state, 0, y, x);
      realv cell_values_5 = LOAD(cell_values, 0, y, x);
      realv bed_1 = cell_values_5 - state_1;
      realv state_2 = LOAD(state, 0, y - 1, x);
      realv cell_values_6 = LOAD(cell_values, 0, y - 1, x);
      realv bed_2 = cell_values_6 - state_2;
      realv sill_1 = larger(bed_1, bed_2);
      realv above_1 = smaller(state_1, larger(REAL(0.0), cell_values_5 - sill_1));
      realv above_2 = smaller(state_2, larger(REAL(0.0), cell_values_6 - sill_1));
      realv chosen_1 = choose(dry_depth < larger(above_1, above_2), above_2, REAL(0.0));
      realv gap_2 = -alpha_2 + farthest_2;
      realv of_right_1 = farthest_1*per_width_1;
      realv a_backward_1 = gap_2*of_right_1;
      realv chosen_2 = choose(dry_depth < larger(above_1, above_2), above_1, REAL(0.0));
      realv transport_1 = -a_backward_1*chosen_2 + a_forward_1*chosen_1;
      realv cell_values_7 = LOAD(cell_values, 1, y, x);
      realv cell_values_8 = LOAD(cell_values, 1, y - 1, x);
      realv chosen_3 = choose(transport_1 > REAL(0.0), cell_values_8, cell_values_7);
      realv transport_2 = chosen_3*transport_1;
      realv jump_1 = -REAL(0.5)*gravity*(chosen_1 - chosen_2)*(chosen_1 + chosen_2);
      realv transport_3 = -a_backward_1*cell_values_2*chosen_2 + a_forward_1*cell_values_1*chosen_1;
      realv new_1 = jump_1*of_right_1 + transport_3;
      realv new_2 = -jump_1*of_left_1 + transport_3;
      realv new_3 = larger(farthest_2, farthest_1);
      STORE(faces_y, 1, y, x, transport_1);
      STORE(faces_y, 2, y, x, transport_2);
      STORE(faces_y, 3, y, x, new_1);
      STORE(faces_y, 4, y, x, new_2);
      STORE(faces_y, 0, y, x, new_3);
    }
  }
}
