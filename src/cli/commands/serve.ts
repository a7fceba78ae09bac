import { defineCommand } from '../command.js';

export default defineCommand({
  summary: 'Answer the toolbox on standard input and output; Octave and MATLAB start this',
  options: {},
  examples: [],
  async run() {
    const { serve } = await import('../../bridge/server.js');
    await serve();
  },
});
