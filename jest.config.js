module.exports = {
  testEnvironment: 'node',
  roots: ['src', 'properties', 'exhaustive', 'tools', 'cli', 'docs'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { diagnostics: false }] },
  maxWorkers: '100%',
  testTimeout: 120_000,
};
