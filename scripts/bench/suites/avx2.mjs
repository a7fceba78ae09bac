import { againstMsolve, STANDARD_PROBLEMS } from '../against-msolve.mjs';

export default againstMsolve('Without AVX-512', STANDARD_PROBLEMS, 'conche with AVX2');
