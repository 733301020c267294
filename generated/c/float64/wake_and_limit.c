/* Wake tiles, and find the step that the others allow.
   Written by `lugen generate`; do not edit. */
KERNEL(wake_and_limit)
{
  FIELD(int, after, 0);
  FIELD(int, before, 1);
  FIELD(real, rates, 2);
  FIELD(real, resting_rates, 3);
  FIELD(real, values, 4);
  const int columns = ints[slot[0]];
  const int first_rate = ints[slot[1]];
  const int flags_in_row = ints[slot[2]];
  const int height = ints[slot[3]];
  const int margin = ints[slot[4]];
  const real per_cfl = reals[slot[5]];
  const int pitch = ints[slot[6]];
  const int planes = ints[slot[7]];
  const int rows = ints[slot[8]];
  const int thorough = ints[slot[9]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? rates[0][0][first_rate + y] : 0;
    for (int x = x_m; x <= x_M; x += 1)
    {
      int tile_wakes_1 = tile_wakes(&before[0][0][0],flags_in_row,&values[0][0][0],pitch,height,y,x + x_0,rows,columns,planes,margin,thorough);
      real resting_rates_1 = resting_rates[0][y][x + x_0];
      real chosen_1 = choose(tile_wakes_1 == 0,per_cfl*resting_rates_1,REAL(0.0));
      after[0][y][x + x_0] = tile_wakes_1;
      reduced0 = larger(reduced0, chosen_1);
    }
    rates[0][0][first_rate + y] = reduced0;
  }
}
