import { createService, expressForm } from 'gump-ts/http';
import { post } from './library.mjs';

export const handle: (request: Request) => Promise<Response> = createService({ post });
export const middleware = expressForm(post);
