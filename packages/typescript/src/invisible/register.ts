import '@adaptive-tests/javascript/register';
