/** With its required members excused, a group may be left empty, and so be null. */
type PartialValue<Value> = Value extends readonly unknown[]
  ? { [At in keyof Value]: PartialValue<Value[At]> }
  : Value extends Record<string, unknown>
    ? DeepPartial<Value> | null
    : Value;

/** The data of a run with `partial`, in which any field may be absent at any depth. */
export type DeepPartial<Data> = Data extends readonly unknown[]
  ? { [At in keyof Data]: DeepPartial<Data[At]> }
  : { [Key in keyof Data]?: PartialValue<Data[Key]> } & {};
