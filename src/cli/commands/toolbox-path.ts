import { setUpToolbox } from '../../bridge/toolbox-path.js';
import { defineCommand } from '../command.js';
import { printJson, printLines } from '../output.js';

export default defineCommand({
  summary: 'Print the folder to give to addpath in Octave or MATLAB',
  options: {},
  examples: ['octave --path "$(conche toolbox-path)" --eval "CoCoAPoly(\'x + 1\')^2"'],
  run(_options, invocation) {
    const path = setUpToolbox();
    if (invocation.json) printJson({ path });
    else printLines([path]);
  },
});
