declare const libraries: {
  postcodes(): {
    default: typeof import('validator').isPostalCode;
    locales: typeof import('validator').isPostalCodeLocales;
  };
  mobilePhones(): {
    default: typeof import('validator').isMobilePhone;
    locales: typeof import('validator').isMobilePhoneLocales;
  };
};

export = libraries;
