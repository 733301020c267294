/* The carrier's lift.
   Written by `lugen generate`; do not edit. */
__kernel void staggered_compression(CONTROL, __global double *carrier, __global double *compression, __global double *depths, __global double *latitudes)
{
  ENTER;
  FIELD(carrier, 0);
  FIELD(compression, 1);
  FIELD(depths, 2);
  FIELD(latitudes, 3);
  const double dt = reals[SLOT(4, 0)];
  const double looking_ahead = reals[SLOT(4, 1)];
  const double per_dy = reals[SLOT(4, 2)];
  const double sloped = reals[SLOT(4, 3)];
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
      const realv carrier_1 = LOAD(carrier, 0, y, x);
      const realv depths_1 = LOAD(depths, 1, y, x);
      const realv carrier_2 = LOAD(carrier, 1, y, x);
      const realv depths_2 = LOAD(depths, 3, y, x);
      const realv carrier_3 = LOAD(carrier, 0, y, x + 1);
      const realv depths_3 = LOAD(depths, 0, y, x + 1);
      const realv carrier_4 = LOAD(carrier, 1, y + 1, x);
      const realv depths_4 = LOAD(depths, 2, y + 1, x);
      const realv gain_1 = carrier_1*depths_1*reach_1 + carrier_2*depths_2*reach_2 - carrier_3*depths_3*reach_1 - carrier_4*depths_4*reach_3;
      const realv drop_1 = depths_1 - depths_3;
      const realv least_1 = smaller(carrier_3, carrier_1);
      const realv most_1 = larger(carrier_3, carrier_1);
      const realv passing_1 = larger(0.0, least_1) + smaller(0.0, most_1);
      const realv drop_2 = depths_2 - depths_4;
      const realv least_2 = smaller(carrier_4, carrier_2);
      const realv most_2 = larger(carrier_4, carrier_2);
      const realv passing_2 = larger(0.0, least_2) + smaller(0.0, most_2);
      const realv following_1 = drop_1*factor_2*passing_1 + drop_2*factor_3*passing_2;
      const realv compression_1 = -factor_1*following_1 + gain_1*looking_ahead;
      STORE(compression, 0, y, x, compression_1);
    }
  }
}
