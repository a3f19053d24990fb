import * as main from 'gump-ts';
import * as html from 'gump-ts/html';
import * as http from 'gump-ts/http';
import * as lite from 'gump-ts/lite';
import { de } from 'gump-ts/locales/de';
import * as packs from 'gump-ts/packs';
import job from '../job.cjs';

const service = http.createService({
  post: main.defineForm(job.POST),
  upload: main.defineForm({ rules: { paper: 'required|mimes,pdf' } }),
});

export default {
  async fetch(request, env) {
    if (new URL(request.url).pathname !== '/job') return service(request, env);
    return Response.json(await job.runJob({ ...main, ...html, ...http, lite, packs, de }));
  },
};
