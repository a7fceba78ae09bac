// The functions of ApCoCoA's toolbox. Each is `NAME_wrap` in Octave and MATLAB.
export * from './toolbox-ideals.js';
export * from './toolbox-polys.js';
export * from '../border/toolbox.js';
export * from '../numerical/preprocess.js';
export { AVI as APVI, AVIAsync as APVIAsync } from '../numerical/vanishing/abm.js';
export * from './toolbox-fglm.js';
export * from './build-info.js';
