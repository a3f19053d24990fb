// Does the main job, and prints its results.
import * as main from 'gump-ts';
import * as html from 'gump-ts/html';
import * as http from 'gump-ts/http';
import * as lite from 'gump-ts/lite';
import { de } from 'gump-ts/locales/de';
import * as packs from 'gump-ts/packs';
import job from '../job.cjs';

job.runJob({ ...main, ...html, ...http, lite, packs, de }).then((results) => console.log(JSON.stringify(results)));
