const once = require('./once.cjs');

module.exports = {
  he: once(() => require('he')),
};
