/* Areas with the right moments.
   Written by `lugen generate`; do not edit. */
KERNEL(levy_weak)
{
  FIELD(real, areas, 0);
  FIELD(real, time_areas, 1);
  FIELD(real, weights, 2);
  const int areas_key0 = ints[slot[0]];
  const int areas_key1 = ints[slot[1]];
  const int step_ = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real weights_1 = weights[0][0][y];
    real time_areas_2 = time_areas[0][0][y];
    ROW(time_areas_row0, time_areas[0][0][x_0]);
    ROW(weights_row0, weights[0][0][x_0]);
    ROW(areas_row0, areas[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real time_areas_1 = time_areas_row0[x];
      real Q_1 = time_areas_1*time_areas_1 + time_areas_2*time_areas_2;
      real variance_1 = Q_1*REAL(0.2) + REAL(0.05);
      int pair_1 = x + 32768*y + x_0;
      real normal_draw_1 = normal_draw(areas_key0,areas_key1,step_,1,pair_1);
      int random_word_1 = random_word(areas_key0,areas_key1,step_,2,pair_1);
      real uniform_1 = uniform(random_word_1);
      int random_word_2 = random_word(areas_key0,areas_key1,step_,3,pair_1);
      real uniform_2 = uniform(random_word_2);
      real level_1 = smaller(REAL(0.9999999403953552),uniform_2);
      real chosen_1 = choose(uniform_1*(variance_1*variance_1) < Q_1*REAL(0.014285714285714285) + REAL(0.0017857142857142857),REAL(0.3183098861837907)*REAL(1.7320508075688772)*log(level_1/(REAL(1.0) - level_1)),normal_draw_1);
      real weights_2 = weights_row0[x];
      real new_1 = -chosen_1*sqrt(variance_1) + time_areas_1*weights_1 - time_areas_2*weights_2;
      areas_row0[x] = new_1;
    }
  }
}
