/* The rusanov flux along x, order 1.
   Written by `lugen generate`; do not edit. */
__kernel void sw_faces_x1(CONTROL, __global double *cells, __global double *faces_x, __global double *state)
{
  ENTER;
  FIELD(cells, 0);
  FIELD(faces_x, 1);
  FIELD(state, 2);
  const double dry_depth = reals[SLOT(3, 0)];
  const double gravity = reals[SLOT(3, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      const realv cells_1 = LOAD(cells, 1, y, x - 1);
      const realv cells_2 = LOAD(cells, 3, y, x - 1);
      const realv signal_1 = cells_2 + magnitude(cells_1);
      const realv cells_3 = LOAD(cells, 1, y, x);
      const realv cells_4 = LOAD(cells, 3, y, x);
      const realv signal_2 = cells_4 + magnitude(cells_3);
      const realv dissipation_1 = larger(signal_1, signal_2);
      const realv a_forward_1 = cells_1 + dissipation_1;
      const realv state_1 = LOAD(state, 0, y, x);
      const realv state_2 = LOAD(state, 0, y, x - 1);
      const realv cells_5 = LOAD(cells, 0, y, x - 1);
      const realv bed_1 = cells_5 - state_2;
      const realv cells_6 = LOAD(cells, 0, y, x);
      const realv bed_2 = cells_6 - state_1;
      const realv sill_1 = larger(bed_1, bed_2);
      const realv above_1 = smaller(state_1, larger(0.0, cells_6 - sill_1));
      const realv above_2 = smaller(state_2, larger(0.0, cells_5 - sill_1));
      const realv chosen_1 = choose(dry_depth < larger(above_1, above_2), above_2, 0.0);
      const realv a_backward_1 = -cells_3 + dissipation_1;
      const realv chosen_2 = choose(dry_depth < larger(above_1, above_2), above_1, 0.0);
      const realv transport_1 = -a_backward_1*chosen_2 + a_forward_1*chosen_1;
      const realv jump_1 = -0.5*gravity*(chosen_1 - chosen_2)*(chosen_1 + chosen_2);
      const realv transport_2 = -a_backward_1*cells_3*chosen_2 + a_forward_1*cells_1*chosen_1;
      const realv new_1 = jump_1 + transport_2;
      const realv cells_7 = LOAD(cells, 2, y, x - 1);
      const realv cells_8 = LOAD(cells, 2, y, x);
      const realv transport_3 = -a_backward_1*cells_8*chosen_2 + a_forward_1*cells_7*chosen_1;
      const realv new_2 = -jump_1 + transport_2;
      STORE(faces_x, 1, y, x, transport_1);
      STORE(faces_x, 2, y, x, new_1);
      STORE(faces_x, 3, y, x, transport_3);
      STORE(faces_x, 4, y, x, new_2);
      STORE(faces_x, 0, y, x, dissipation_1);
    }
  }
}
