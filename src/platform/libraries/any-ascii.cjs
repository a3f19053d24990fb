const once = require('./once.cjs');

module.exports = {
  anyAscii: once(() => require('any-ascii').default),
};
