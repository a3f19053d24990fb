import { ptBr as messages } from '../messages/locales/pt-br.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const ptBr: Pack = { name: 'ptBr', locales: { 'pt-br': messages } };
