import { expressForm } from 'gump-ts/http';
import { note } from './common.cjs';

export const middleware = expressForm(note);
