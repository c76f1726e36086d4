import { CHECKING_FAULTS } from './checking.fixtures';
import { FRONT_DOOR_FAULTS } from './public-api.fixtures';
import { SIZE_FAULTS } from './size.fixtures';
import { VERDICT_FAULTS } from './verdict.fixtures';

/** Every planted fault. */
export const FAULTS = [...SIZE_FAULTS, ...CHECKING_FAULTS, ...FRONT_DOOR_FAULTS, ...VERDICT_FAULTS];
