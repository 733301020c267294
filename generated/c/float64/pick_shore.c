/* Pick among the wet cells of a window.
   Written by `lugen generate`; do not edit. */
KERNEL(pick_shore)
{
  FIELD(real, flow, 0);
  FIELD(real, means, 1);
  FIELD(int, picks, 2);
  FIELD(real, shores, 3);
  FIELD(real, strips, 4);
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
    real shores_1 = shores[0][y][0];
    real new_1 = choose(shores_1 > REAL(0.0),REAL(1.0),REAL(0.0));
    if (new_1 == 0) continue;
    for (int x = x_m; x <= x_M; x += 1)
    {
      real means_1 = means[2][y][x + x_0];
      if (means_1 > REAL(0.0))
      {
        int low_1 = ilarger(-overhang_y,y - radius);
        int low_2 = ilarger(-overhang_x,x - radius + x_0);
        int span_1 = -low_1 + ismaller(overhang_y + rows,y + radius + 1);
        int span_2 = -low_2 + ismaller(columns + overhang_x,x + radius + x_0 + 1);
        int modulo_1 = modulo(step_,refresh);
        int renewed_1 = -modulo_1 + step_;
        int quotient_1 = quotient(first,2);
        int out_1 = ilarger(0,y - rows + 1) + ismaller(0,y);
        int out_2 = ilarger(0,x - columns + x_0 + 1) + ismaller(0,x + x_0);
        int cell_1 = x - columns*out_2 + columns*(y - out_1*rows) + x_0;
        int random_word_1 = random_word(picks_key0,picks_key1,renewed_1,quotient_1,cell_1);
        int high_half_1 = high_half(random_word_1);
        real n_1 = REAL(1.52587890625e-05)*means_1*to_real(high_half_1);
        int nth_marked_1 = nth_marked(&strips[2][low_1][x + x_0],&flow[2][low_1][low_2],pitch,span_1,span_2,n_1);
        int below_1 = pitch*(-y + low_1);
        int corner_1 = below_1 + low_2;
        int new_2 = corner_1 + nth_marked_1;
        int low_half_1 = low_half(random_word_1);
        real n_2 = REAL(1.52587890625e-05)*means_1*to_real(low_half_1);
        int nth_marked_2 = nth_marked(&strips[2][low_1][x + x_0],&flow[2][low_1][low_2],pitch,span_1,span_2,n_2);
        int new_3 = corner_1 + nth_marked_2;
        int random_word_2 = random_word(picks_key0,picks_key1,renewed_1,quotient_1 + 1,cell_1);
        int high_half_2 = high_half(random_word_2);
        real n_3 = REAL(1.52587890625e-05)*means_1*to_real(high_half_2);
        int nth_marked_3 = nth_marked(&strips[2][low_1][x + x_0],&flow[2][low_1][low_2],pitch,span_1,span_2,n_3);
        int new_4 = corner_1 + nth_marked_3;
        int low_half_2 = low_half(random_word_2);
        real n_4 = REAL(1.52587890625e-05)*means_1*to_real(low_half_2);
        int nth_marked_4 = nth_marked(&strips[2][low_1][x + x_0],&flow[2][low_1][low_2],pitch,span_1,span_2,n_4);
        int new_5 = corner_1 + nth_marked_4;
        picks[0][y][x + x_0] = new_2;
        picks[1][y][x + x_0] = new_3;
        picks[2][y][x + x_0] = new_4;
        picks[3][y][x + x_0] = new_5;
      }
    }
  }
}
