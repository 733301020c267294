/* Let exactly the given discharge through a side's faces.
   Written by `lugen generate`; do not edit. */
__kernel void sw_side_volume(CONTROL, __global double *edge, __global double *faces, __global double *series, __global double *state)
{
  ENTER;
  FIELD(edge, 0);
  FIELD(faces, 1);
  FIELD(series, 2);
  FIELD(state, 3);
  const int columns = ints[SLOT(4, 0)];
  const double dt = reals[SLOT(4, 1)];
  const double gravity = reals[SLOT(4, 2)];
  const double inward = reals[SLOT(4, 3)];
  const int normal = ints[SLOT(4, 4)];
  const int rows = ints[SLOT(4, 5)];
  const int samples = ints[SLOT(4, 6)];
  const double stage_offset = reals[SLOT(4, 7)];
  const double time = reals[SLOT(4, 8)];
  EACH_ROW
  {
    const int row_1 = ismaller(rows - 1, ilarger(0, y));
    const realv stage_time_1 = dt*stage_offset + time;
    const realv interpolate_1 = interpolate(&AT(series, 0, 0, 0), &AT(series, 1, 0, 0), samples, stage_time_1);
    ALONG_ROW
    {
      const int column_1 = ismaller(columns - 1, ilarger(0, x));
      const int chosen_1 = ichoose(normal == 1, row_1, column_1);
      const realv edge_1 = AT(edge, 3, 0, chosen_1);
      const realv state_1 = AT(state, 0, row_1, column_1);
      const realv c_1 = sqrt(gravity*state_1);
      const realv q_1 = larger(edge_1*interpolate_1, -c_1*state_1);
      const realv new_1 = 2.0*inward*q_1;
      STORE(faces, 1, y, x, new_1);
    }
  }
}
