module.exports = {
  extends: 'recommended',
  ignore: ['**/tmp/**', '**/dist/**'],
};
