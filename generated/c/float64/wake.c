/* Wake the tiles that something has come near.
   Written by `lugen generate`; do not edit. */
KERNEL(wake)
{
  FIELD(int, after, 0);
  FIELD(int, before, 1);
  FIELD(real, values, 2);
  const int columns = ints[slot[0]];
  const int flags_in_row = ints[slot[1]];
  const int height = ints[slot[2]];
  const int margin = ints[slot[3]];
  const int pitch = ints[slot[4]];
  const int planes = ints[slot[5]];
  const int rows = ints[slot[6]];
  const int thorough = ints[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int tile_wakes_1 = tile_wakes(&before[0][0][0],flags_in_row,&values[0][0][0],pitch,height,y,x + x_0,rows,columns,planes,margin,thorough);
      after[0][y][x + x_0] = tile_wakes_1;
    }
  }
}
