// The functions of ApCoCoA's toolbox. Each is `NAME_wrap` in Octave and MATLAB.
export * from './toolbox-ideals.js';
