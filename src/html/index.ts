export { refill } from './refill.ts';
export { type RenderFormOptions, renderField, renderForm } from './render.ts';
export type { RenderFieldOptions } from './sheet.ts';
export { formStyles } from './styles.ts';
