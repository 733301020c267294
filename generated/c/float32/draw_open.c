/* Draw a chunk of modes where the whole window is wet.
   Written by `lugen generate`; do not edit. */
KERNEL(draw_open)
{
  FIELD(float, flow, 0);
  FIELD(float, modes, 1);
  FIELD(float, totals, 2);
  const int columns = ints[slot[0]];
  const int draws = ints[slot[1]];
  const int first = ints[slot[2]];
  const int overhang_x = ints[slot[3]];
  const int overhang_y = ints[slot[4]];
  const int picks_key0 = ints[slot[5]];
  const int picks_key1 = ints[slot[6]];
  const int pitch = ints[slot[7]];
  const int radius = ints[slot[8]];
  const int refresh = ints[slot[9]];
  const int rows = ints[slot[10]];
  const float scale = reals[slot[11]];
  const int step_ = ints[slot[12]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float flow_1 = flow[2][y][x];
      float chosen_1 = choose(draws > first,scale,0.0f);
      float totals_1 = totals[0][y][x];
      float totals_2 = totals[2][y][x];
      float per_cell_1 = 1.0f/larger(1.0f,totals_2);
      float mean_1 = per_cell_1*totals_1;
      int low_1 = ilarger(-overhang_y,y - radius);
      int modulo_1 = modulo(step_,refresh);
      int renewed_1 = -modulo_1 + step_;
      int quotient_1 = quotient(first,4);
      int chosen_2 = ichoose(rows <= y,y - rows,y);
      int chosen_3 = ichoose(y < 0,y + rows,chosen_2);
      int chosen_4 = ichoose(columns <= x,x - columns,x);
      int chosen_5 = ichoose(x < 0,x + columns,chosen_4);
      int cell_1 = chosen_3*columns + chosen_5;
      int random_word_1 = random_word(picks_key0,picks_key1,renewed_1,quotient_1,cell_1,0);
      int high_half_1 = high_half(random_word_1);
      int span_1 = -low_1 + ismaller(overhang_y + rows,y + radius + 1);
      int scaled_1 = high_half_1*span_1;
      int high_half_2 = high_half(scaled_1);
      int low_half_1 = low_half(scaled_1);
      int low_2 = ilarger(-overhang_x,x - radius);
      int span_2 = -low_2 + ismaller(columns + overhang_x,x + radius + 1);
      int high_half_3 = high_half(low_half_1*span_2);
      int pick_1 = high_half_2*pitch + high_half_3 + low_2;
      float flow_2 = flow[0][low_1][pick_1];
      float departure_1 = flow_2 - mean_1;
      float new_1 = chosen_1*departure_1*flow_1;
      float totals_3 = totals[1][y][x];
      float mean_2 = per_cell_1*totals_3;
      float flow_3 = flow[1][low_1][pick_1];
      float departure_2 = flow_3 - mean_2;
      float new_2 = chosen_1*departure_2*flow_1;
      float chosen_6 = choose(draws > first + 1,scale,0.0f);
      int low_half_2 = low_half(random_word_1);
      int scaled_2 = low_half_2*span_1;
      int high_half_4 = high_half(scaled_2);
      int low_half_3 = low_half(scaled_2);
      int high_half_5 = high_half(low_half_3*span_2);
      int pick_2 = high_half_4*pitch + high_half_5 + low_2;
      float flow_4 = flow[0][low_1][pick_2];
      float departure_3 = flow_4 - mean_1;
      float new_3 = chosen_6*departure_3*flow_1;
      float flow_5 = flow[1][low_1][pick_2];
      float departure_4 = flow_5 - mean_2;
      float new_4 = chosen_6*departure_4*flow_1;
      float chosen_7 = choose(draws > first + 2,scale,0.0f);
      int random_word_2 = random_word(picks_key0,picks_key1,renewed_1,quotient_1,cell_1,1);
      int high_half_6 = high_half(random_word_2);
      int scaled_3 = high_half_6*span_1;
      int high_half_7 = high_half(scaled_3);
      int low_half_4 = low_half(scaled_3);
      int high_half_8 = high_half(low_half_4*span_2);
      int pick_3 = high_half_7*pitch + high_half_8 + low_2;
      float flow_6 = flow[0][low_1][pick_3];
      float departure_5 = flow_6 - mean_1;
      float new_5 = chosen_7*departure_5*flow_1;
      float flow_7 = flow[1][low_1][pick_3];
      float departure_6 = flow_7 - mean_2;
      float new_6 = chosen_7*departure_6*flow_1;
      float chosen_8 = choose(draws > first + 3,scale,0.0f);
      int low_half_5 = low_half(random_word_2);
      int scaled_4 = low_half_5*span_1;
      int high_half_9 = high_half(scaled_4);
      int low_half_6 = low_half(scaled_4);
      int high_half_10 = high_half(low_half_6*span_2);
      int pick_4 = high_half_10 + high_half_9*pitch + low_2;
      float flow_8 = flow[0][low_1][pick_4];
      float departure_7 = flow_8 - mean_1;
      float new_7 = chosen_8*departure_7*flow_1;
      float flow_9 = flow[1][low_1][pick_4];
      float departure_8 = flow_9 - mean_2;
      float new_8 = chosen_8*departure_8*flow_1;
      modes[0][y][x] = new_1;
      modes[1][y][x] = new_2;
      modes[2][y][x] = new_3;
      modes[3][y][x] = new_4;
      modes[4][y][x] = new_5;
      modes[5][y][x] = new_6;
      modes[6][y][x] = new_7;
      modes[7][y][x] = new_8;
    }
  }
}
