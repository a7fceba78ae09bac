import { describe } from 'vitest';
import { testInOctave } from '../support/octave.js';
import { helpExamples } from './sources.js';

describe('the example in the help of', () => {
  const hidden = "set(0, 'DefaultFigureVisible', 'off');";
  testInOctave(Object.fromEntries(helpExamples().map(([path, code]) => [path, hidden + code])));
});
