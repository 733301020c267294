/* Primitive variables.
   Written by `lugen generate`; do not edit. */
__kernel void sw_cells_carried(CONTROL, __global double *bed, __global double *carrier, __global double *cells, __global double *state)
{
  ENTER;
  FIELD(bed, 0);
  FIELD(carrier, 1);
  FIELD(cells, 2);
  FIELD(state, 3);
  const double dry_depth = reals[SLOT(4, 0)];
  const double gravity = reals[SLOT(4, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      const realv bed_1 = LOAD(bed, 0, y, x);
      const realv state_1 = LOAD(state, 0, y, x);
      const realv eta_1 = bed_1 + state_1;
      const realv state_2 = LOAD(state, 1, y, x);
      const realv per_depth_1 = (1/larger(state_1, dry_depth));
      const realv u_1 = per_depth_1*state_2;
      const realv state_3 = LOAD(state, 2, y, x);
      const realv v_1 = per_depth_1*state_3;
      const realv c_1 = sqrt(gravity*state_1);
      const realv carrier_1 = LOAD(carrier, 1, y, x);
      const realv carrier_2 = LOAD(carrier, 0, y, x);
      const realv per_depth_2 = (1/larger(carrier_2, dry_depth));
      const realv u_2 = carrier_1*per_depth_2;
      const realv carrier_3 = LOAD(carrier, 2, y, x);
      const realv v_2 = carrier_3*per_depth_2;
      STORE(cells, 0, y, x, eta_1);
      STORE(cells, 1, y, x, u_1);
      STORE(cells, 2, y, x, v_1);
      STORE(cells, 3, y, x, c_1);
      STORE(cells, 4, y, x, u_2);
      STORE(cells, 5, y, x, v_2);
    }
  }
}
