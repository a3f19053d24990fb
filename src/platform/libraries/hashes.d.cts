declare const libraries: {
  legacyHashes(): typeof import('@noble/hashes/legacy');
  sha2(): typeof import('@noble/hashes/sha2');
  hmac(): typeof import('@noble/hashes/hmac');
};

export = libraries;
