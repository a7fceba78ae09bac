// ApCoCoA's package Num: all that this module exports is a member of it.
export * from './vanishing/abm.js';
export * from './vanishing/extabm.js';
export * from './vanishing/of-points.js';
export * from './vanishing/rat-points.js';
export * from './matrix-functions.js';
