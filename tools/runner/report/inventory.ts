/**
 * How much a full gate must report. Its plan and its demands both come from the registries, so an
 * entry that fell out of one would otherwise be missed by nobody. A test keeps these up to date.
 */
export const INVENTORY = {
  claims: 38,
  proofs: 8,
  controls: 23,
  audits: 17,
  findings: 6,
  census: 23,
} as const;
