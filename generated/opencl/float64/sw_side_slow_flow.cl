/* A side's recent velocity.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_side_slow_flow(CONTROL, __global real *bed, __global real *next_slow_flow, __global real *section, __global int *side_cells, __global real *signal, __global real *slow_flow, __global real *state)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(next_slow_flow, 1);
  FIELD(section, 2);
  FIELD(side_cells, 3);
  FIELD(signal, 4);
  FIELD(slow_flow, 5);
  FIELD(state, 6);
  const real dry_depth = reals[SLOT(7, 0)];
  const real dt = reals[SLOT(7, 1)];
  const real gravity = reals[SLOT(7, 2)];
  const real inward = reals[SLOT(7, 3)];
  const int normal = ints[SLOT(7, 4)];
  const real response = reals[SLOT(7, 5)];
  const int signal_stride = ints[SLOT(7, 6)];
  EACH_ROW
  {
    realv section_1 = AT(section, 0, 0, 0);
    realv section_2 = AT(section, 0, 0, 1);
    realv mean_inflow_1 = larger(REAL(0.0), section_2)/larger(section_1, dry_depth);
    realv share_1 = smaller(REAL(1.0), REAL(0.5)*dt/response);
    ALONG_ROW
    {
      int side_cells_1 = LOAD(side_cells, 0, 0, x);
      int side_cells_2 = LOAD(side_cells, 1, 0, x);
      realv state_1 = AT(state, 0, side_cells_1, side_cells_2);
      realv c_1 = sqrt(gravity*state_1);
      realv slow_flow_1 = LOAD(slow_flow, 0, 0, x);
      realv state_2 = AT(state, normal, side_cells_1, side_cells_2);
      realv u_1 = inward*state_2/larger(state_1, dry_depth);
      realv base_1 = larger(REAL(0.0), u_1);
      realv head_1 = REAL(0.5)*larger(REAL(0.0), (base_1*base_1) - (mean_inflow_1*mean_inflow_1))/gravity;
      realv bed_1 = AT(bed, 0, side_cells_1, side_cells_2);
      int first_1 = signal_stride*x;
      realv signal_1 = AT(signal, 0, 0, first_1);
      realv given_1 = -bed_1 + signal_1;
      realv depth_1 = larger(REAL(0.0), given_1 - head_1);
      realv dc_1 = -c_1 + sqrt(depth_1*gravity);
      realv holding_1 = REAL(2.0)*dc_1 + u_1;
      realv slow_1 = share_1*(holding_1 - slow_flow_1) + slow_flow_1;
      realv held_1 = smaller(c_1, slow_1);
      realv new_1 = larger(held_1, -c_1);
      STORE(next_slow_flow, 0, 0, x, new_1);
    }
  }
}
