/* Ghost cells of a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
__kernel void sw_side_discharge(CONTROL, __global float *edge, __global float *series, __global float *state)
{
  ENTER;
  FIELD(edge, 0);
  FIELD(series, 1);
  FIELD(state, 2);
  const int columns = ints[SLOT(3, 0)];
  const float dry_depth = reals[SLOT(3, 1)];
  const float dt = reals[SLOT(3, 2)];
  const float gravity = reals[SLOT(3, 3)];
  const float inward = reals[SLOT(3, 4)];
  const int normal = ints[SLOT(3, 5)];
  const int rows = ints[SLOT(3, 6)];
  const int samples = ints[SLOT(3, 7)];
  const float stage_offset = reals[SLOT(3, 8)];
  const float time = reals[SLOT(3, 9)];
  EACH_ROW
  {
    const int row_1 = ismaller(rows - 1, ilarger(0, y));
    const realv stage_time_1 = dt*stage_offset + time;
    const realv interpolate_1 = interpolate(&AT(series, 0, 0, 0), &AT(series, 1, 0, 0), samples, stage_time_1);
    const realv new_2 = 0.0f;
    ALONG_ROW
    {
      const int column_1 = ismaller(columns - 1, ilarger(0, x));
      const realv state_1 = AT(state, 0, row_1, column_1);
      const int chosen_1 = ichoose(normal == 1, row_1, column_1);
      const realv edge_1 = AT(edge, 3, 0, chosen_1);
      const realv c_1 = sqrt(gravity*state_1);
      const realv q_1 = larger(edge_1*interpolate_1, -c_1*state_1);
      const realv cubed_1 = larger((dry_depth*dry_depth*dry_depth), (q_1*q_1)/gravity);
      const realv inverse_cbrt_1 = inverse_cbrt(cubed_1);
      const realv chosen_2 = choose(q_1 > 0.0f, cubed_1*(inverse_cbrt_1*inverse_cbrt_1), 0.0f);
      const realv depth_1 = larger(state_1, chosen_2);
      const realv new_1 = depth_1*inward*q_1/larger(depth_1, dry_depth);
      STORE(state, 0, y, x, depth_1);
      STORE(state, normal, y, x, new_1);
      STORE(state, 3 - normal, y, x, new_2);
    }
  }
}
