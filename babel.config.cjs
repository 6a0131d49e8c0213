/** Drops templates' indentation and comments, which would cost bytes and a text node each. */
function stripLayout() {
  return {
    name: 'strip-layout',
    visitor: {
      TextNode: ({ chars }) => (/^\s*\n\s*$/.test(chars) ? null : undefined),
      MustacheCommentStatement: () => null,
      ElementNode(element) {
        element.comments = [];
      },
    },
  };
}

module.exports = {
  plugins: [
    [
      '@babel/plugin-transform-typescript',
      { allExtensions: true, allowDeclareFields: true, onlyRemoveTypeImports: true },
    ],
    ['babel-plugin-ember-template-compilation', { targetFormat: 'hbs', transforms: [stripLayout] }],
    ['module:decorator-transforms', { runtime: { import: 'decorator-transforms/runtime-esm' } }],
  ],
};
