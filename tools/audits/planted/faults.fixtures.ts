import { BEYOND_FAULTS } from './beyond.fixtures';
import { CHECKING_FAULTS } from './checking.fixtures';
import { PUBLIC_API_FAULTS } from './public-api.fixtures';
import { SIZE_FAULTS } from './size.fixtures';
import { VERDICT_FAULTS } from './verdict.fixtures';

/** Every planted fault. */
export const FAULTS = [
  ...SIZE_FAULTS,
  ...CHECKING_FAULTS,
  ...PUBLIC_API_FAULTS,
  ...VERDICT_FAULTS,
  ...BEYOND_FAULTS,
];
