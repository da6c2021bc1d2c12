// Our packages are on no registry, and on npm their names belong to another project. npm asks the registry about every
// peer, even an optional one, and installs what it finds. So a tarball names its companions in peerDependenciesMeta
// alone: pnpm and Yarn still link them, and npm leaves them to the user.
function beforePacking({ peerDependencies = {}, ...manifest }) {
  const names = Object.keys(peerDependencies);
  if (names.length === 0) return manifest;
  return { ...manifest, peerDependenciesMeta: Object.fromEntries(names.map((name) => [name, { optional: true }])) };
}

module.exports = { hooks: { beforePacking } };
