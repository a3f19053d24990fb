const once = require('./once.cjs');

module.exports = {
  sanitizeHtml: once(() => require('sanitize-html')),
};
