declare const libraries: {
  validator(): typeof import('validator');
  sanitizeHtml(): typeof import('sanitize-html');
  he(): typeof import('he');
  anyAscii(): (text: string) => string;
  legacyHashes(): typeof import('@noble/hashes/legacy');
  sha2(): typeof import('@noble/hashes/sha2');
  hmac(): typeof import('@noble/hashes/hmac');
};

export = libraries;
