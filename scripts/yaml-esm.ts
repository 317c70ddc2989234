// What the bundle gets for `yaml`: the package's ES module build, from which ncc can shed what we do
// not use. Its exports offer Node only the CommonJS one. The entry under `paths` in tsconfig.json has
// no extension, so ncc follows it, while TypeScript goes on to the package and its types.
// @ts-expect-error This build has no declarations of its own.
export * from '../node_modules/yaml/browser/index.js'
