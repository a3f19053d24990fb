// What Jest's jsdom environment lacks of a browser. Only the standalone build has this file. There, each export stands
// in for the global of its name.

const util = globalThis.process?.getBuiltinModule?.('node:util');

function cloneThroughV8(value: unknown): unknown {
  const { serialize, deserialize } = globalThis.process.getBuiltinModule('node:v8');
  return deserialize(serialize(value));
}

/** Node's own encoder gives bytes that are not an instance of the page's `Uint8Array`. */
class PageEncoder {
  encode(text?: string): Uint8Array {
    return new Uint8Array(new util.TextEncoder().encode(text));
  }
}

export const TextDecoder: unknown = globalThis.TextDecoder ?? util?.TextDecoder;
export const TextEncoder: unknown = globalThis.TextEncoder ?? PageEncoder;
export const structuredClone: unknown = globalThis.structuredClone ?? cloneThroughV8;

declare const FileReader: new () => {
  readonly result: ArrayBuffer;
  readonly error: Error;
  onload(): void;
  onerror(): void;
  readAsArrayBuffer(blob: Blob): void;
};

function readBlob(this: Blob): Promise<ArrayBuffer> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(this);
  });
}

function throwIfAborted(this: AbortSignal): void {
  if (this.aborted) throw this.reason;
}

// A test makes files and signals of its own, so these methods can only go on their classes.
if (typeof FileReader === 'function') {
  Blob.prototype.arrayBuffer ??= readBlob;
  AbortSignal.prototype.throwIfAborted ??= throwIfAborted;
}
