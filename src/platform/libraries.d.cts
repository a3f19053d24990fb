declare const libraries: {
  postcodes(): {
    default: typeof import('validator').isPostalCode;
    locales: typeof import('validator').isPostalCodeLocales;
  };
  mobilePhones(): {
    default: typeof import('validator').isMobilePhone;
    locales: typeof import('validator').isMobilePhoneLocales;
  };
  sanitizeHtml(): typeof import('sanitize-html');
  he(): typeof import('he');
  anyAscii(): (text: string) => string;
  legacyHashes(): typeof import('@noble/hashes/legacy');
  sha2(): typeof import('@noble/hashes/sha2');
  hmac(): typeof import('@noble/hashes/hmac');
};

export = libraries;
