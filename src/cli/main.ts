#!/usr/bin/env node
import { run } from './run.js';

// No top-level await: this file is also bundled as CommonJS.
void run(process.argv.slice(2)).then((status) => (process.exitCode = status));
