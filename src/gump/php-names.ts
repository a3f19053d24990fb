const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** Gives each camelCase member its PHP spelling too. An alias follows its member, even one that a subclass overrides. */
export function addPhpNames(holder: object): void {
  for (const name of Object.getOwnPropertyNames(holder).filter(
    (each) => each !== 'toString' && !Object.hasOwn(holder, snakeCase(each)),
  )) {
    Object.defineProperty(holder, snakeCase(name), {
      configurable: true,
      get() {
        return this[name];
      },
      set(value: unknown) {
        this[name] = value;
      },
    });
  }
}
