// The heavy libraries, each loaded on first use. This one file is CommonJS because only `require` is lazy,
// synchronous and understood by bundlers all at once. Its types are in libraries.d.cts.

function once(load) {
  let library;
  return () => (library ??= load());
}

module.exports = {
  postcodes: once(() => require('validator/lib/isPostalCode')),
  mobilePhones: once(() => require('validator/lib/isMobilePhone')),
  sanitizeHtml: once(() => require('sanitize-html')),
  he: once(() => require('he')),
  anyAscii: once(() => require('any-ascii').default),
  legacyHashes: once(() => require('@noble/hashes/legacy')),
  sha2: once(() => require('@noble/hashes/sha2')),
  hmac: once(() => require('@noble/hashes/hmac')),
};
