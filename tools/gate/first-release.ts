/** What sets apart the files that the first release stored. Users keep them. */

/** Stands for the fingerprint of a file that records none. */
export const UNRECORDED = 'unrecorded';

/** Claims that it did not have. Their jobs come last, so that its jobs stay in their shards. */
export const LATER_CLAIMS: readonly string[] = ['tight-for-every-optimum'];
