/* Pick among all the cells of a window.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void pick_open(CONTROL, __global int *picks)
#endif
{
  ENTER;
  FIELD(picks, 0);
  const int columns = ints[SLOT(1, 0)];
  const int first = ints[SLOT(1, 1)];
  const int overhang_x = ints[SLOT(1, 2)];
  const int overhang_y = ints[SLOT(1, 3)];
  const int picks_key0 = ints[SLOT(1, 4)];
  const int picks_key1 = ints[SLOT(1, 5)];
  const int pitch = ints[SLOT(1, 6)];
  const int radius = ints[SLOT(1, 7)];
  const int refresh = ints[SLOT(1, 8)];
  const int rows = ints[SLOT(1, 9)];
  const int step_ = ints[SLOT(1, 10)];
  EACH_ROW
  {
    int modulo_1 = modulo(step_, refresh);
    int renewed_1 = -modulo_1 + step_;
    int quotient_1 = quotient(first, 2);
    int out_1 = ilarger(0, -rows + y + 1) + ismaller(0, y);
    int low_1 = ilarger(-overhang_y, -radius + y);
    int span_1 = -low_1 + ismaller(overhang_y + rows, radius + y + 1);
    int below_1 = pitch*(low_1 - y);
    ALONG_ROW
    {
      int out_2 = ilarger(0, -columns + x + 1) + ismaller(0, x);
      int cell_1 = -columns*out_2 + columns*(-out_1*rows + y) + x;
      int random_word_1 = random_word(picks_key0, picks_key1, renewed_1, quotient_1, cell_1);
      int high_half_1 = high_half(random_word_1);
      int scaled_1 = high_half_1*span_1;
      int high_half_2 = high_half(scaled_1);
      int low_half_1 = low_half(scaled_1);
      int low_2 = ilarger(-overhang_x, -radius + x);
      int span_2 = -low_2 + ismaller(columns + overhang_x, radius + x + 1);
      int high_half_3 = high_half(low_half_1*span_2);
      int corner_1 = below_1 + low_2;
      int new_1 = corner_1 + high_half_2*pitch + high_half_3;
      int low_half_2 = low_half(random_word_1);
      int scaled_2 = low_half_2*span_1;
      int high_half_4 = high_half(scaled_2);
      int low_half_3 = low_half(scaled_2);
      int high_half_5 = high_half(low_half_3*span_2);
      int new_2 = corner_1 + high_half_4*pitch + high_half_5;
      int random_word_2 = random_word(picks_key0, picks_key1, renewed_1, quotient_1 + 1, cell_1);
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
      STORE(picks, 0, y, x, new_1);
      STORE(picks, 1, y, x, new_2);
      STORE(picks, 2, y, x, new_3);
      STORE(picks, 3, y, x, new_4);
    }
  }
}
