declare const libraries: {
  anyAscii(): (text: string) => string;
};

export = libraries;
