declare const libraries: {
  he(): typeof import('he');
};

export = libraries;
