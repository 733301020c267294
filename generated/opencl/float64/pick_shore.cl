/* Pick among the wet cells of a window.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void pick_shore(CONTROL, __global real *flow, __global real *means, __global int *picks, __global real *shores, __global real *strips)
#endif
{
  ENTER;
  FIELD(flow, 0);
  FIELD(means, 1);
  FIELD(picks, 2);
  FIELD(shores, 3);
  FIELD(strips, 4);
  const int columns = ints[SLOT(5, 0)];
  const int first = ints[SLOT(5, 1)];
  const int overhang_x = ints[SLOT(5, 2)];
  const int overhang_y = ints[SLOT(5, 3)];
  const int picks_key0 = ints[SLOT(5, 4)];
  const int picks_key1 = ints[SLOT(5, 5)];
  const int pitch = ints[SLOT(5, 6)];
  const int radius = ints[SLOT(5, 7)];
  const int refresh = ints[SLOT(5, 8)];
  const int rows = ints[SLOT(5, 9)];
  const int step_ = ints[SLOT(5, 10)];
  EACH_ROW
  {
    realv shores_1 = AT(shores, 0, y, 0);
    realv new_1 = choose(shores_1 > REAL(0.0), REAL(1.0), REAL(0.0));
    if (LANE(new_1, 0) == 0) continue;
    ALONG_ROW
    {
      realv means_1 = LOAD(means, 2, y, x);
      if (!(means_1 > REAL(0.0))) continue;
      int low_1 = ilarger(-overhang_y, -radius + y);
      int low_2 = ilarger(-overhang_x, -radius + x);
      int span_1 = -low_1 + ismaller(overhang_y + rows, radius + y + 1);
      int span_2 = -low_2 + ismaller(columns + overhang_x, radius + x + 1);
      int modulo_1 = modulo(step_, refresh);
      int renewed_1 = -modulo_1 + step_;
      int quotient_1 = quotient(first, 2);
      int out_1 = ilarger(0, -rows + y + 1) + ismaller(0, y);
      int out_2 = ilarger(0, -columns + x + 1) + ismaller(0, x);
      int cell_1 = -columns*out_2 + columns*(-out_1*rows + y) + x;
      int random_word_1 = random_word(picks_key0, picks_key1, renewed_1, quotient_1, cell_1);
      int high_half_1 = high_half(random_word_1);
      realv n_1 = REAL(1.52587890625e-05)*means_1*to_real(high_half_1);
      int nth_marked_1 = nth_marked(&AT(strips, 2, low_1, x), &AT(flow, 2, low_1, low_2), pitch, span_1, span_2, n_1);
      int below_1 = pitch*(low_1 - y);
      int corner_1 = below_1 + low_2;
      int new_2 = corner_1 + nth_marked_1;
      int low_half_1 = low_half(random_word_1);
      realv n_2 = REAL(1.52587890625e-05)*means_1*to_real(low_half_1);
      int nth_marked_2 = nth_marked(&AT(strips, 2, low_1, x), &AT(flow, 2, low_1, low_2), pitch, span_1, span_2, n_2);
      int new_3 = corner_1 + nth_marked_2;
      int random_word_2 = random_word(picks_key0, picks_key1, renewed_1, quotient_1 + 1, cell_1);
      int high_half_2 = high_half(random_word_2);
      realv n_3 = REAL(1.52587890625e-05)*means_1*to_real(high_half_2);
      int nth_marked_3 = nth_marked(&AT(strips, 2, low_1, x), &AT(flow, 2, low_1, low_2), pitch, span_1, span_2, n_3);
      int new_4 = corner_1 + nth_marked_3;
      int low_half_2 = low_half(random_word_2);
      realv n_4 = REAL(1.52587890625e-05)*means_1*to_real(low_half_2);
      int nth_marked_4 = nth_marked(&AT(strips, 2, low_1, x), &AT(flow, 2, low_1, low_2), pitch, span_1, span_2, n_4);
      int new_5 = corner_1 + nth_marked_4;
      STORE(picks, 0, y, x, new_2);
      STORE(picks, 1, y, x, new_3);
      STORE(picks, 2, y, x, new_4);
      STORE(picks, 3, y, x, new_5);
    }
  }
}
