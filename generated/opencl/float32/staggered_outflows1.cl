/* What leaves each cell.
   Written by `lugen generate`; do not edit. */
__kernel void staggered_outflows1(CONTROL, __global float *carrier, __global float *depths, __global float *latitudes, __global float *outflows, __global float *rest_depth, __global float *state)
{
  ENTER;
  FIELD(carrier, 0);
  FIELD(depths, 1);
  FIELD(latitudes, 2);
  FIELD(outflows, 3);
  FIELD(rest_depth, 4);
  FIELD(state, 5);
  const float dt = reals[SLOT(6, 0)];
  const float looking_ahead = reals[SLOT(6, 1)];
  const float per_dy = reals[SLOT(6, 2)];
  const float sloped = reals[SLOT(6, 3)];
  EACH_ROW
  {
    const realv latitudes_1 = AT(latitudes, 0, y, 0);
    const realv reach_1 = dt*latitudes_1;
    const realv latitudes_2 = AT(latitudes, 1, y, 0);
    const realv reach_2 = dt*latitudes_2*per_dy;
    const realv latitudes_3 = AT(latitudes, 2, y, 0);
    const realv reach_3 = dt*latitudes_3*per_dy;
    const realv factor_1 = looking_ahead - sloped;
    const realv factor_2 = dt*latitudes_1;
    const realv factor_3 = dt*per_dy;
    ALONG_ROW
    {
      const realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      const realv state_1 = LOAD(state, 0, y, x);
      const realv h_1 = rest_depth_1 + state_1;
      const realv depths_1 = LOAD(depths, 2, y + 1, x);
      const realv carrier_1 = LOAD(carrier, 0, y, x);
      const realv depths_2 = LOAD(depths, 1, y, x);
      const realv carrier_2 = LOAD(carrier, 1, y, x);
      const realv depths_3 = LOAD(depths, 3, y, x);
      const realv carrier_3 = LOAD(carrier, 0, y, x + 1);
      const realv depths_4 = LOAD(depths, 0, y, x + 1);
      const realv carrier_4 = LOAD(carrier, 1, y + 1, x);
      const realv gain_1 = carrier_1*depths_2*reach_1 + carrier_2*depths_3*reach_2 - carrier_3*depths_4*reach_1 - carrier_4*depths_1*reach_3;
      const realv drop_1 = depths_2 - depths_4;
      const realv least_1 = smaller(carrier_3, carrier_1);
      const realv most_1 = larger(carrier_3, carrier_1);
      const realv passing_1 = larger(0.0f, least_1) + smaller(0.0f, most_1);
      const realv drop_2 = -depths_1 + depths_3;
      const realv least_2 = smaller(carrier_4, carrier_2);
      const realv most_2 = larger(carrier_4, carrier_2);
      const realv passing_2 = larger(0.0f, least_2) + smaller(0.0f, most_2);
      const realv following_1 = drop_1*factor_2*passing_1 + drop_2*factor_3*passing_2;
      const realv compression_1 = -factor_1*following_1 + gain_1*looking_ahead;
      const realv lifted_1 = larger(0.5f*depths_1, compression_1 + depths_1);
      const realv speed_1 = larger(0.0f, carrier_4);
      const realv q_1 = lifted_1*speed_1;
      const realv lifted_2 = larger(0.5f*depths_3, compression_1 + depths_3);
      const realv speed_2 = larger(0.0f, -carrier_2);
      const realv q_2 = lifted_2*speed_2;
      const realv lifted_3 = larger(0.5f*depths_4, compression_1 + depths_4);
      const realv speed_3 = larger(0.0f, carrier_3);
      const realv q_3 = lifted_3*speed_3;
      const realv lifted_4 = larger(0.5f*depths_2, compression_1 + depths_2);
      const realv speed_4 = larger(0.0f, -carrier_1);
      const realv q_4 = lifted_4*speed_4;
      const realv loss_1 = q_4*reach_1;
      const realv loss_2 = loss_1 + q_3*reach_1;
      const realv loss_3 = loss_2 + q_2*reach_2;
      const realv loss_4 = loss_3 + q_1*reach_3;
      const realv allowed_1 = h_1/larger(larger(1e-30f, h_1), loss_4);
      const realv new_1 = allowed_1*q_4;
      const realv new_2 = allowed_1*q_3;
      const realv new_3 = allowed_1*q_2;
      const realv new_4 = allowed_1*q_1;
      STORE(outflows, 0, y, x, new_1);
      STORE(outflows, 1, y, x, new_2);
      STORE(outflows, 2, y, x, new_3);
      STORE(outflows, 3, y, x, new_4);
    }
  }
}
