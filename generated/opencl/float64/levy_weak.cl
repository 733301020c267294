/* Areas with the right moments.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void levy_weak(CONTROL, __global real *areas, __global real *time_areas, __global real *weights)
#endif
{
  ENTER;
  FIELD(areas, 0);
  FIELD(time_areas, 1);
  FIELD(weights, 2);
  const int areas_key0 = ints[SLOT(3, 0)];
  const int areas_key1 = ints[SLOT(3, 1)];
  const int step_ = ints[SLOT(3, 2)];
  EACH_ROW
  {
    realv weights_1 = AT(weights, 0, 0, y);
    realv time_areas_2 = AT(time_areas, 0, 0, y);
    ALONG_ROW
    {
      realv time_areas_1 = LOAD(time_areas, 0, 0, x);
      realv Q_1 = (time_areas_1*time_areas_1) + (time_areas_2*time_areas_2);
      realv variance_1 = Q_1*REAL(0.2) + REAL(0.05);
      int pair_1 = x + 32768*y;
      realv normal_draw_1 = normal_draw(areas_key0, areas_key1, step_, 1, pair_1);
      int random_word_1 = random_word(areas_key0, areas_key1, step_, 2, pair_1);
      realv uniform_1 = uniform(random_word_1);
      int random_word_2 = random_word(areas_key0, areas_key1, step_, 3, pair_1);
      realv uniform_2 = uniform(random_word_2);
      realv level_1 = smaller(REAL(0.9999999403953552), uniform_2);
      realv chosen_1 = choose(uniform_1*(variance_1*variance_1) < Q_1*REAL(0.014285714285714285) + REAL(0.0017857142857142857), REAL(0.3183098861837907)*REAL(1.7320508075688772)*log(level_1/(REAL(1.0) - level_1)), normal_draw_1);
      realv weights_2 = LOAD(weights, 0, 0, x);
      realv new_1 = -chosen_1*sqrt(variance_1) + time_areas_1*weights_1 - time_areas_2*weights_2;
      STORE(areas, 0, y, x, new_1);
    }
  }
}
