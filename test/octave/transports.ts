import { javaEnvironment } from '../support/octave.js';

export const TRANSPORTS = [
  { name: 'popen2', environment: () => ({}) },
  { name: 'java', environment: javaEnvironment },
];
