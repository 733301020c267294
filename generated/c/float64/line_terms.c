/* The discharge through each face of each line.
   Written by `lugen generate`; do not edit. */
KERNEL(line_terms)
{
  FIELD(real, passing, 0);
  FIELD(int, term_faces, 1);
  FIELD(real, term_lengths, 2);
  FIELD(real, terms, 3);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(term_faces_row0, term_faces[0][0][x_0]);
    ROW(passing_row0, passing[0][0][0]);
    ROW(term_lengths_row0, term_lengths[0][0][x_0]);
    ROW(terms_row0, terms[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int term_faces_1 = term_faces_row0[x];
      real passing_1 = passing_row0[term_faces_1];
      real term_lengths_1 = term_lengths_row0[x];
      real new_1 = passing_1*term_lengths_1;
      terms_row0[x] = new_1;
    }
  }
}
