/* Areas with the right moments.
   Written by `lugen generate`; do not edit. */
KERNEL(levy_weak)
{
  FIELD(float, areas, 0);
  FIELD(float, time_areas, 1);
  FIELD(float, weights, 2);
  const int areas_key0 = ints[slot[0]];
  const int areas_key1 = ints[slot[1]];
  const int step_ = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float weights_1 = weights[0][0][y];
    float time_areas_2 = time_areas[0][0][y];
    ROW(time_areas_row0, time_areas[0][0][x_0]);
    ROW(weights_row0, weights[0][0][x_0]);
    ROW(areas_row0, areas[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float time_areas_1 = time_areas_row0[x];
      float Q_1 = time_areas_1*time_areas_1 + time_areas_2*time_areas_2;
      float variance_1 = 0.05f + 0.2f*Q_1;
      int pair_1 = x + 32768*y + x_0;
      float normal_draw_1 = normal_draw(areas_key0,areas_key1,step_,1,pair_1);
      int random_word_1 = random_word(areas_key0,areas_key1,step_,2,pair_1);
      float uniform_1 = uniform(random_word_1);
      int random_word_2 = random_word(areas_key0,areas_key1,step_,3,pair_1);
      float uniform_2 = uniform(random_word_2);
      float level_1 = smaller(0.9999999403953552f,uniform_2);
      float chosen_1 = choose(uniform_1*(variance_1*variance_1) < 0.0017857142857142857f + 0.014285714285714285f*Q_1,0.3183098861837907f*1.7320508075688772f*logf(level_1/(1.0f - level_1)),normal_draw_1);
      float weights_2 = weights_row0[x];
      float new_1 = -chosen_1*sqrtf(variance_1) + time_areas_1*weights_1 - time_areas_2*weights_2;
      areas_row0[x] = new_1;
    }
  }
}
