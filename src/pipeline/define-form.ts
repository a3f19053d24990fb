import { startChain } from '../plan/builder.ts';
import { createForm } from './form.ts';

export const defineForm = createForm;
export const field = startChain;
