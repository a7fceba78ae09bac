// Prints one of binding.gyp's lists. Usage: node gyp-settings.mjs sources | includes | libraries
import { LISTS } from './gyp-lists.mjs';

console.log(
  LISTS[process.argv[2]]()
    .map((item) => `"${item.replaceAll('\\', '/')}"`)
    .join(' '),
);
