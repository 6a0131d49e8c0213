module.exports = {
  plugins: [
    [
      '@babel/plugin-transform-typescript',
      { allExtensions: true, allowDeclareFields: true, onlyRemoveTypeImports: true },
    ],
    ['babel-plugin-ember-template-compilation', { targetFormat: 'hbs' }],
    ['module:decorator-transforms', { runtime: { import: 'decorator-transforms/runtime-esm' } }],
  ],
};
