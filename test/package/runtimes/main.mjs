// Does the main job, and prints its results.
import * as main from 'gump-ts';
import * as html from 'gump-ts/html';
import * as http from 'gump-ts/http';
import job from '../job.cjs';

job.runJob({ ...main, ...html, ...http }).then((results) => console.log(JSON.stringify(results)));
