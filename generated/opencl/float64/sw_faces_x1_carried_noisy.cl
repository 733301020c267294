/* The flux along x, order 1.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_faces_x1_carried_noisy(CONTROL, __global real *cell_values, __global real *faces_x, __global real *noise_velocity, __global real *state)
#endif
{
  ENTER;
  FIELD(cell_values, 0);
  FIELD(faces_x, 1);
  FIELD(noise_velocity, 2);
  FIELD(state, 3);
  const real dry_depth = reals[SLOT(4, 0)];
  const real gravity = reals[SLOT(4, 1)];
  const real paper_dissipation = reals[SLOT(4, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv cell_values_1 = LOAD(cell_values, 4, y, x - 1);
      realv noise_velocity_1 = LOAD(noise_velocity, 0, y, x - 1);
      realv alpha_1 = cell_values_1 + noise_velocity_1;
      realv felt_1 = cell_values_1 + noise_velocity_1*paper_dissipation;
      realv cell_values_2 = LOAD(cell_values, 3, y, x - 1);
      realv signal_1 = cell_values_2 + magnitude(felt_1);
      realv noise_velocity_2 = LOAD(noise_velocity, 0, y, x);
      realv cell_values_3 = LOAD(cell_values, 4, y, x);
      realv felt_2 = cell_values_3 + noise_velocity_2*paper_dissipation;
      realv cell_values_4 = LOAD(cell_values, 3, y, x);
      realv signal_2 = cell_values_4 + magnitude(felt_2);
      realv alpha_2 = cell_values_3 + noise_velocity_2;
      realv dissipation_1 = larger(larger(larger(signal_1, signal_2), magnitude(alpha_2)), magnitude(alpha_1));
      realv a_forward_1 = alpha_1 + dissipation_1;
      realv state_1 = LOAD(state, 0, y, x - 1);
      realv cell_values_5 = LOAD(cell_values, 0, y, x - 1);
      realv bed_1 = cell_values_5 - state_1;
      realv state_2 = LOAD(state, 0, y, x);
      realv cell_values_6 = LOAD(cell_values, 0, y, x);
      realv bed_2 = cell_values_6 - state_2;
      realv sill_1 = larger(bed_1, bed_2);
      realv above_1 = smaller(state_1, larger(REAL(0.0), cell_values_5 - sill_1));
      realv above_2 = smaller(state_2, larger(REAL(0.0), cell_values_6 - sill_1));
      realv chosen_1 = choose(dry_depth < larger(above_1, above_2), above_1, REAL(0.0));
      realv a_backward_1 = -alpha_2 + dissipation_1;
      realv chosen_2 = choose(dry_depth < larger(above_1, above_2), above_2, REAL(0.0));
      realv transport_1 = -a_backward_1*chosen_2 + a_forward_1*chosen_1;
      realv jump_1 = -REAL(0.5)*gravity*(chosen_1 - chosen_2)*(chosen_1 + chosen_2);
      realv cell_values_7 = LOAD(cell_values, 1, y, x - 1);
      realv cell_values_8 = LOAD(cell_values, 1, y, x);
      realv transport_2 = -a_backward_1*cell_values_8*chosen_2 + a_forward_1*cell_values_7*chosen_1;
      realv new_1 = jump_1 + transport_2;
      realv cell_values_9 = LOAD(cell_values, 2, y, x - 1);
      realv cell_values_10 = LOAD(cell_values, 2, y, x);
      realv transport_3 = -a_backward_1*cell_values_10*chosen_2 + a_forward_1*cell_values_9*chosen_1;
      realv new_2 = -jump_1 + transport_2;
      STORE(faces_x, 1, y, x, transport_1);
      STORE(faces_x, 2, y, x, new_1);
      STORE(faces_x, 3, y, x, transport_3);
      STORE(faces_x, 4, y, x, new_2);
      STORE(faces_x, 0, y, x, dissipation_1);
    }
  }
}
