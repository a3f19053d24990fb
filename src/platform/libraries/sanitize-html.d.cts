declare const libraries: {
  sanitizeHtml(): typeof import('sanitize-html');
};

export = libraries;
