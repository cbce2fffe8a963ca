// The means printed by Tregubov and Medvedev (2015), each over 100 instances with costs 1..100.

export const paperTrials = 100;

/** By n: greedy, then 10, 50 and 100 iterations. */
export const paperQuality: Record<number, number[] | undefined> = {
  10: [103, 56, 43, 40],
  50: [145, 90, 75, 71],
  100: [195, 142, 104, 94],
};

/** Those of Table 1's values that nothing reproduces. The second is below the least possible total. */
export const paperUnexplained = [104, 94];

/** By n: seconds for 10, 50, 100 and 200 iterations. */
export const paperSeconds: Record<number, number[] | undefined> = {
  10: [0.0009, 0.0024, 0.006, 0.0104],
  50: [0.061, 0.29, 0.57, 1.14],
  100: [0.76, 3.81, 7.68, 15.23],
};

export const paperSweepSize = 10;

/** By p_u: 5, 10, 20, 30, 50 and 100 iterations. */
export const paperSweep: Record<number, number[] | undefined> = {
  0.01: [88, 84, 81, 79, 76, 72],
  0.1: [67, 58, 52, 50, 48, 47],
  0.2: [65, 54, 48, 47, 45, 46],
  0.3: [65, 54, 48, 46, 45, 45],
  0.4: [66, 55, 49, 46, 44, 45],
  0.5: [67, 56, 52, 46, 43, 43],
  0.6: [67, 57, 52, 46, 43, 41],
  0.7: [69, 58, 53, 46, 43, 40],
  0.8: [70, 59, 54, 46, 43, 40],
  0.9: [71, 59, 55, 46, 43, 40],
  0.99: [72, 59, 55, 46, 43, 40],
};
