// A container's signature does not say whether it holds a film or only sound. Its list of tracks does.

import { boxAt, boxesIn, MAX_SIBLINGS, type Span } from './boxes.ts';
import { bigEndian, latin1, littleEndian, type Source } from './source.ts';
import type { Content } from './types.ts';

type Track = 'sound' | 'picture' | 'other';

interface Container {
  /** The extensions that file-type gives it. */
  readonly extensions: readonly string[];
  /** Its types when it holds only sound. */
  readonly audio: readonly string[];
  /** Its types when it holds a picture, where its signature may claim that it is audio. */
  readonly video?: readonly string[];
  tracks(source: Source, head: Uint8Array): Promise<Track[]> | Track[];
}

/** A file with more tracks than this is left to its signature. */
const MAX_TRACKS = 64;

const ISO_HANDLERS: Readonly<Record<string, Track>> = { soun: 'sound', vide: 'picture' };

async function isoTracks(source: Source, head: Uint8Array): Promise<Track[]> {
  const fourLetters = async (box: Span | undefined, at: number): Promise<string> =>
    box === undefined ? '' : latin1(await source.read(box.start + at, 4));
  const movie = await boxAt(source, { start: 0, end: source.size }, 'moov');
  const tracks: Track[] = [];
  for (const box of movie === undefined ? [] : await boxesIn(source, movie)) {
    if (box.type !== 'trak') continue;
    if (tracks.length === MAX_TRACKS) return [];
    const handler = await fourLetters(await boxAt(source, box, 'mdia', 'hdlr'), 8);
    const codec = await fourLetters(await boxAt(source, box, 'mdia', 'minf', 'stbl', 'stsd'), 12);
    // A podcast or an audiobook keeps its chapters' artwork in a track of stills.
    const isArtwork = /^M4[ABP]/.test(latin1(head, 8, 4)) && /^(?:jpeg|png )$/.test(codec);
    tracks.push(isArtwork ? 'other' : (ISO_HANDLERS[handler] ?? 'other'));
  }
  return tracks;
}

const EBML = { segment: 0x18538067, tracks: 0x1654ae6b, trackEntry: 0xae, trackType: 0x83 };
const MATROSKA_TRACKS: Readonly<Record<number, Track>> = { 1: 'picture', 2: 'sound', 3: 'picture' };

/** The elements with this id in a span. An id or a length has as many more bytes as its first has leading zeros. */
async function* elementsIn(source: Source, span: Span, id: number): AsyncGenerator<Span> {
  for (let offset = span.start, count = 0; offset < span.end && count < MAX_SIBLINGS; count++) {
    const header = (await source.read(offset, 12)).slice();
    const idBytes = Math.clz32(header[0] ?? 0) - 23;
    const first = header[idBytes] ?? 0;
    const lengthBytes = Math.clz32(first) - 23;
    if (idBytes > 4 || lengthBytes > 8) return;
    header[idBytes] = first & (0xff >> lengthBytes);
    const start = offset + idBytes + lengthBytes;
    // A recorder that cannot know a length writes all ones, which is taken as the rest of the span.
    const isOpen = bigEndian(header, idBytes, lengthBytes) === 2 ** (7 * lengthBytes) - 1;
    offset = isOpen ? span.end : Math.min(start + bigEndian(header, idBytes, lengthBytes), span.end);
    if (bigEndian(header, 0, idBytes) === id) yield { start, end: offset };
  }
}

async function matroskaTracks(source: Source): Promise<Track[]> {
  const first = async (span: Span | undefined, id: number): Promise<Span | undefined> =>
    span && (await elementsIn(source, span, id).next()).value;
  const list = await first(await first({ start: 0, end: source.size }, EBML.segment), EBML.tracks);
  const tracks: Track[] = [];
  for await (const entry of list === undefined ? [] : elementsIn(source, list, EBML.trackEntry)) {
    if (tracks.length === MAX_TRACKS) return [];
    const type = await first(entry, EBML.trackType);
    const [code = 0] = type === undefined ? [] : await source.read(type.end - 1, 1);
    tracks.push(MATROSKA_TRACKS[code] ?? 'other');
  }
  return tracks;
}

const OGG_FIRST_PAGE = 2;
const OGG_SOUND = /^(?:\x01vorbis|OpusHead|\x7fFLAC|Speex|\x01audio)/;
const OGG_PICTURE = /^(?:\x80theora|OVP80|BBCD|\x80daala|\x01video)/;

/** An Ogg file opens with the first page of each of its streams. */
function oggTracks(_: Source, head: Uint8Array): Track[] {
  const tracks: Track[] = [];
  for (let page = 0; latin1(head, page, 4) === 'OggS' && littleEndian(head, page + 5, 1) & OGG_FIRST_PAGE; ) {
    const data = page + 27 + littleEndian(head, page + 26, 1);
    const codec = latin1(head, data, 8);
    tracks.push(OGG_SOUND.test(codec) ? 'sound' : OGG_PICTURE.test(codec) ? 'picture' : 'other');
    page = head.subarray(page + 27, data).reduce((end, length) => end + length, data);
  }
  return tracks;
}

/** The first four bytes of each GUID. */
const ASF_STREAM = 0xb7dc0791;
const ASF_TRACKS = new Map<number, Track>([
  [0xf8699e40, 'sound'],
  [0xbc19efc0, 'picture'],
]);

async function asfTracks(source: Source, head: Uint8Array): Promise<Track[]> {
  const tracks: Track[] = [];
  const objects = Math.min(littleEndian(head, 24, 4), MAX_SIBLINGS);
  for (let offset = 30, count = 0; count < objects && offset < source.size; count++) {
    const object = await source.read(offset, 28);
    if (littleEndian(object, 0, 4) === ASF_STREAM) tracks.push(ASF_TRACKS.get(littleEndian(object, 24, 4)) ?? 'other');
    offset += Math.max(24, littleEndian(object, 16, 8));
  }
  return tracks;
}

const M4A = ['audio/mp4', 'audio/x-m4a', 'audio/m4a'];

const CONTAINERS: readonly Container[] = [
  { extensions: ['mp4', 'm4v', 'm4p', 'mov', 'f4v', 'f4p'], audio: M4A, tracks: isoTracks },
  { extensions: ['m4a', 'm4b', 'f4a', 'f4b'], audio: M4A, video: ['video/mp4'], tracks: isoTracks },
  { extensions: ['3gp'], audio: ['audio/3gpp', ...M4A], tracks: isoTracks },
  { extensions: ['3g2'], audio: ['audio/3gpp2', ...M4A], tracks: isoTracks },
  { extensions: ['webm'], audio: ['audio/webm'], tracks: matroskaTracks },
  { extensions: ['mkv'], audio: ['audio/matroska', 'audio/x-matroska'], tracks: matroskaTracks },
  { extensions: ['ogg', 'oga', 'opus', 'spx', 'ogx'], audio: ['audio/ogg'], video: ['video/ogg'], tracks: oggTracks },
  { extensions: ['asf'], audio: ['audio/x-ms-wma'], video: ['video/x-ms-asf', 'video/x-ms-wmv'], tracks: asfTracks },
];

/** Corrects the `types` of a signature by the file's tracks. Those of any other format come back as they are. */
export async function inspectRecording(
  source: Source,
  head: Uint8Array,
  extension: string,
  types: readonly string[],
): Promise<Content> {
  const container = CONTAINERS.find(({ extensions }) => extensions.includes(extension));
  if (container === undefined) return { types };
  const tracks = await container.tracks(source, head);
  const isAudio = (type: string): boolean => type.startsWith('audio/');
  const others = types.filter((type) => !isAudio(type));
  if (tracks.includes('picture')) return { types: [...new Set([...(container.video ?? []), ...others])] };
  if (!tracks.includes('sound')) return { types };
  return { types: [...new Set([...container.audio, ...types.filter(isAudio)])], containerTypes: others };
}
