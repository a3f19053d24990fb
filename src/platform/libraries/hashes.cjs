const once = require('./once.cjs');

module.exports = {
  legacyHashes: once(() => require('@noble/hashes/legacy')),
  sha2: once(() => require('@noble/hashes/sha2')),
  hmac: once(() => require('@noble/hashes/hmac')),
};
