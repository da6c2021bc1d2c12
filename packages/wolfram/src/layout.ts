import type { Layout } from '@adaptive-tests/core';

export const MANIFESTS: readonly string[] = ['PacletInfo.wl', 'PacletInfo.m'];

// A name says little: `TTest.wl` and `HypothesisTests.wl` are source.
const TEST = /\.(wlt|mt)$|(^|\/)(unit)?tests?\//i;

export const layout: Layout = {
  folderFile: 'init',
  manifests: MANIFESTS,
  isTest: (path) => TEST.test(path),
  isForeign: (folder, _inside, beside) =>
    /(^|\/)build$/.test(folder) && MANIFESTS.some((name) => beside.includes(name)),
};
