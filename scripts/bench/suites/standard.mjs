import { againstMsolve, STANDARD_PROBLEMS } from '../against-msolve.mjs';

export default againstMsolve('Standard systems', STANDARD_PROBLEMS);
