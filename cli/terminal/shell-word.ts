export { shellWord } from '../../properties/drivers/replay-command';
