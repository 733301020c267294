/* Draw a chunk of modes among wet cells.
   Written by `lugen generate`; do not edit. */
KERNEL(draw_shore)
{
  FIELD(double, flow, 0);
  FIELD(double, modes, 1);
  FIELD(double, totals, 2);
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
  const double scale = reals[slot[11]];
  const int step_ = ints[slot[12]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      double flow_1 = flow[2][y][x];
      double totals_1 = totals[2][y][x];
      int low_1 = ilarger(-overhang_x,x - radius);
      int span_1 = -low_1 + ismaller(columns + overhang_x,x + radius + 1);
      int low_2 = ilarger(-overhang_y,y - radius);
      int span_2 = -low_2 + ismaller(overhang_y + rows,y + radius + 1);
      if (flow_1 > 0.0 && totals_1 < to_real(span_1*span_2))
      {
        double chosen_1 = choose(draws > first,scale,0.0);
        double totals_2 = totals[0][y][x];
        double per_cell_1 = 1.0/larger(1.0,totals_1);
        double mean_1 = per_cell_1*totals_2;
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
        int n_1 = round_down(1.52587890625e-05*totals_1*to_real(high_half_1));
        int nth_marked_1 = nth_marked(&flow[2][low_2][low_1],pitch,span_1,n_1);
        int pick_1 = low_1 + nth_marked_1;
        double flow_2 = flow[0][low_2][pick_1];
        double departure_1 = flow_2 - mean_1;
        double new_1 = chosen_1*departure_1*flow_1;
        double totals_3 = totals[1][y][x];
        double mean_2 = per_cell_1*totals_3;
        double flow_3 = flow[1][low_2][pick_1];
        double departure_2 = flow_3 - mean_2;
        double new_2 = chosen_1*departure_2*flow_1;
        double chosen_6 = choose(draws > first + 1,scale,0.0);
        int low_half_1 = low_half(random_word_1);
        int n_2 = round_down(1.52587890625e-05*totals_1*to_real(low_half_1));
        int nth_marked_2 = nth_marked(&flow[2][low_2][low_1],pitch,span_1,n_2);
        int pick_2 = low_1 + nth_marked_2;
        double flow_4 = flow[0][low_2][pick_2];
        double departure_3 = flow_4 - mean_1;
        double new_3 = chosen_6*departure_3*flow_1;
        double flow_5 = flow[1][low_2][pick_2];
        double departure_4 = flow_5 - mean_2;
        double new_4 = chosen_6*departure_4*flow_1;
        double chosen_7 = choose(draws > first + 2,scale,0.0);
        int random_word_2 = random_word(picks_key0,picks_key1,renewed_1,quotient_1,cell_1,1);
        int high_half_2 = high_half(random_word_2);
        int n_3 = round_down(1.52587890625e-05*totals_1*to_real(high_half_2));
        int nth_marked_3 = nth_marked(&flow[2][low_2][low_1],pitch,span_1,n_3);
        int pick_3 = low_1 + nth_marked_3;
        double flow_6 = flow[0][low_2][pick_3];
        double departure_5 = flow_6 - mean_1;
        double new_5 = chosen_7*departure_5*flow_1;
        double flow_7 = flow[1][low_2][pick_3];
        double departure_6 = flow_7 - mean_2;
        double new_6 = chosen_7*departure_6*flow_1;
        double chosen_8 = choose(draws > first + 3,scale,0.0);
        int low_half_2 = low_half(random_word_2);
        int n_4 = round_down(1.52587890625e-05*totals_1*to_real(low_half_2));
        int nth_marked_4 = nth_marked(&flow[2][low_2][low_1],pitch,span_1,n_4);
        int pick_4 = low_1 + nth_marked_4;
        double flow_8 = flow[0][low_2][pick_4];
        double departure_7 = flow_8 - mean_1;
        double new_7 = chosen_8*departure_7*flow_1;
        double flow_9 = flow[1][low_2][pick_4];
        double departure_8 = flow_9 - mean_2;
        double new_8 = chosen_8*departure_8*flow_1;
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
}
