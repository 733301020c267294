/* Pick among all the cells of a window.
   Written by `lugen generate`; do not edit. */
KERNEL(pick_open)
{
  FIELD(int, picks, 0);
  const int columns = ints[slot[0]];
  const int first = ints[slot[1]];
  const int overhang_x = ints[slot[2]];
  const int overhang_y = ints[slot[3]];
  const int picks_key0 = ints[slot[4]];
  const int picks_key1 = ints[slot[5]];
  const int pitch = ints[slot[6]];
  const int radius = ints[slot[7]];
  const int refresh = ints[slot[8]];
  const int rows = ints[slot[9]];
  const int step_ = ints[slot[10]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int modulo_1 = modulo(step_,refresh);
    int renewed_1 = -modulo_1 + step_;
    int quotient_1 = quotient(first,2);
    int out_1 = ilarger(0,y - rows + 1) + ismaller(0,y);
    int low_1 = ilarger(-overhang_y,y - radius);
    int span_1 = -low_1 + ismaller(overhang_y + rows,y + radius + 1);
    int below_1 = pitch*(-y + low_1);
    ROW(picks_row0, picks[0][y][x_0]);
    ROW(picks_row1, picks[1][y][x_0]);
    ROW(picks_row2, picks[2][y][x_0]);
    ROW(picks_row3, picks[3][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int out_2 = ilarger(0,x - columns + x_0 + 1) + ismaller(0,x + x_0);
      int cell_1 = x - columns*out_2 + columns*(y - out_1*rows) + x_0;
      int random_word_1 = random_word(picks_key0,picks_key1,renewed_1,quotient_1,cell_1);
      int high_half_1 = high_half(random_word_1);
      int scaled_1 = high_half_1*span_1;
      int high_half_2 = high_half(scaled_1);
      int low_half_1 = low_half(scaled_1);
      int low_2 = ilarger(-overhang_x,x - radius + x_0);
      int span_2 = -low_2 + ismaller(columns + overhang_x,x + radius + x_0 + 1);
      int high_half_3 = high_half(low_half_1*span_2);
      int corner_1 = below_1 + low_2;
      int new_1 = corner_1 + high_half_2*pitch + high_half_3;
      int low_half_2 = low_half(random_word_1);
      int scaled_2 = low_half_2*span_1;
      int high_half_4 = high_half(scaled_2);
      int low_half_3 = low_half(scaled_2);
      int high_half_5 = high_half(low_half_3*span_2);
      int new_2 = corner_1 + high_half_4*pitch + high_half_5;
      int random_word_2 = random_word(picks_key0,picks_key1,renewed_1,quotient_1 + 1,cell_1);
      int high_half_6 = high_half(random_word_2);
      int scaled_3 = high_half_6*span_1;
      int high_half_7 = high_half(scaled_3);
      int low_half_4 = low_half(scaled_3);
      int high_half_8 = high_half(low_half_4*span_2);
      int new_3 = corner_1 + high_half_7*pitch + high_half_8;
      int low_half_5 = low_half(random_word_2);
      int scaled_4 = low_half_5*span_1;
      int high_half_9 = high_half(scaled_4);
      int low_half_6 = low_half(scaled_4);
      int high_half_10 = high_half(low_half_6*span_2);
      int new_4 = corner_1 + high_half_10 + high_half_9*pitch;
      picks_row0[x] = new_1;
      picks_row1[x] = new_2;
      picks_row2[x] = new_3;
      picks_row3[x] = new_4;
    }
  }
}
