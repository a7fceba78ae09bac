// npm's prepare step, which gives an install from a git URL its JavaScript.
import { buildTypeScript } from '../lib/build.mjs';
import { main } from '../lib/commands.mjs';

await main(buildTypeScript);
