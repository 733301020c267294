/* Primitive variables.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_cells(CONTROL, __global real *bed, __global real *cell_values, __global real *state)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(cell_values, 1);
  FIELD(state, 2);
  const real dry_depth = reals[SLOT(3, 0)];
  const real gravity = reals[SLOT(3, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv bed_1 = LOAD(bed, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv eta_1 = bed_1 + state_1;
      realv state_2 = LOAD(state, 1, y, x);
      realv per_depth_1 = REAL(1.0)/larger(state_1, dry_depth);
      realv u_1 = per_depth_1*state_2;
      realv state_3 = LOAD(state, 2, y, x);
      realv v_1 = per_depth_1*state_3;
      realv c_1 = sqrt(gravity*state_1);
      STORE(cell_values, 0, y, x, eta_1);
      STORE(cell_values, 1, y, x, u_1);
      STORE(cell_values, 2, y, x, v_1);
      STORE(cell_values, 3, y, x, c_1);
    }
  }
}
