/* Sums along a side, for its mean velocity and level.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_side_section(CONTROL, __global real *bed, __global real *section, __global int *side_cells, __global real *state)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(section, 1);
  FIELD(side_cells, 2);
  FIELD(state, 3);
  const real dry_depth = reals[SLOT(4, 0)];
  const real inward = reals[SLOT(4, 1)];
  const int normal = ints[SLOT(4, 2)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    realv reduced1 = 0;
    realv reduced2 = 0;
    realv reduced3 = 0;
    ALONG_ROW
    {
      int side_cells_1 = LOAD(side_cells, 0, 0, x);
      int side_cells_2 = LOAD(side_cells, 1, 0, x);
      realv state_1 = AT(state, 0, side_cells_1, side_cells_2);
      realv state_2 = AT(state, normal, side_cells_1, side_cells_2);
      realv u_1 = inward*state_2/larger(state_1, dry_depth);
      realv new_1 = state_1*u_1;
      realv new_2 = (state_1*state_1);
      realv bed_1 = AT(bed, 0, side_cells_1, side_cells_2);
      realv new_3 = (state_1*state_1)*(bed_1 + state_1);
      ADD_SUM(reduced0, state_1);
      ADD_SUM(reduced1, new_1);
      ADD_SUM(reduced2, new_2);
      ADD_SUM(reduced3, new_3);
    }
    FINISH_SUM(reduced0, AT(section, 0, 0, 0));
    FINISH_SUM(reduced1, AT(section, 0, 0, 1));
    FINISH_SUM(reduced2, AT(section, 0, 0, 2));
    FINISH_SUM(reduced3, AT(section, 0, 0, 3));
  }
}
