/** How long the exact search may take. */
export const SECONDS_FOR_AN_OPTIMUM = 10;

/** Any task that takes longer than this is ended. */
export const MOST_SECONDS = 60;

/** For the worst run. Fewer than `explain` allows, since each costs memory, and a phone has little. */
export const MOST_MOVES = 300_000;
