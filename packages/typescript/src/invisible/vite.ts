export * from '@adaptive-tests/javascript/vite';
