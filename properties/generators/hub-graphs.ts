export { hubGraphs } from './regular-graphs';
