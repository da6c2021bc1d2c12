export * from '@adaptive-tests/javascript/jest-resolver';
