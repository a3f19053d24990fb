// The heavy libraries, each loaded on first use. This one file is CommonJS because only `require` is lazy,
// synchronous and understood by bundlers all at once.

function once<Library>(load: () => Library): () => Library {
  let library: Library | undefined;
  return () => (library ??= load());
}

const libraries = {
  validator: once((): typeof import('validator') => require('validator')),
  sanitizeHtml: once((): typeof import('sanitize-html') => require('sanitize-html')),
  he: once((): typeof import('he') => require('he')),
  anyAscii: once((): ((text: string) => string) => require('any-ascii').default),
  legacyHashes: once((): typeof import('@noble/hashes/legacy') => require('@noble/hashes/legacy')),
  sha2: once((): typeof import('@noble/hashes/sha2') => require('@noble/hashes/sha2')),
  hmac: once((): typeof import('@noble/hashes/hmac') => require('@noble/hashes/hmac')),
};

export = libraries;
