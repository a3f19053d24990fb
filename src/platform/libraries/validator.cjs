const once = require('./once.cjs');

module.exports = {
  postcodes: once(() => require('validator/lib/isPostalCode')),
  mobilePhones: once(() => require('validator/lib/isMobilePhone')),
};
