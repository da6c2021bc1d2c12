const { dirname, isAbsolute, sep } = process.getBuiltinModule('node:path');
const { fileURLToPath } = process.getBuiltinModule('node:url');

/** The folder of the code that called a library function. It must be asked before that function's first `await`. */
export function callerFolder(callee: (...args: never[]) => unknown): string | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  try {
    Error.stackTraceLimit = 10;
    Error.prepareStackTrace = (_, sites) => sites;
    Error.captureStackTrace(holder, callee);
    const file = (Array.isArray(holder.stack) ? holder.stack : [])
      .map((site) => site.getFileName() ?? '')
      .map((name) => (name.startsWith('file:') ? fileURLToPath(name) : name))
      .find((name) => isAbsolute(name) && !name.replaceAll(sep, '/').includes('/node_modules/'));
    return file && dirname(file);
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
