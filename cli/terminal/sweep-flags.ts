export { sweepFrom, type SweepFlags } from '../../tools/runner/defaults';
export { addSweepOptions } from './options';
