import { cases } from '../cases.ts';
import { asf, matroska, mp4, ogg } from './samples.ts';

const file = (content: Buffer): File => new File([content], 'recording');
const [SOUND, PICTURE] = ['soun mp4a', 'vide avc1'];

const voice = file(matroska('webm', 2));
const clip = file(matroska('webm', 2, 1));
const m4as = ['M4A ', 'mp42', 'isom', 'dash', '3gp4'].map((brand) => file(mp4(brand, SOUND)));
const podcast = file(mp4('M4A ', SOUND, 'vide jpeg', 'text tx3g'));
const mp4s = [mp4('mp42', SOUND, PICTURE), mp4('M4A ', SOUND, PICTURE), mp4('isom', SOUND, 'vide jpeg')].map(file);

const sounds = [
  voice,
  ...m4as,
  podcast,
  ...[matroska('matroska', 2), ogg('fishead', 'OpusHead'), asf('audio')].map(file),
];
const films = [
  clip,
  ...mp4s,
  ...[matroska('matroska', 1), ogg('OpusHead', '\x80theora'), asf('audio', 'video')].map(file),
];
const trackless = [file(mp4('mp42')), file(matroska('webm'))];
const crowded = file(mp4('mp42', ...Array(100).fill(SOUND), PICTURE));

cases('mimetypes,audio/*', { valid: sounds, invalid: [...films, ...trackless, crowded] });
cases('mimetypes,video/*', { valid: films, invalid: sounds });
cases('mimes,m4a', { valid: [...m4as, podcast], invalid: [...mp4s, voice] });
cases('mimes,mp4', { valid: [...mp4s, m4as[1]], invalid: [clip] });
cases('mimes,webm', { valid: [voice, clip] });
cases('mimetypes,video/webm', { valid: [voice, clip] });
cases('mimetypes,audio/webm', { valid: [voice], invalid: [clip] });
cases('mimes,wma', { valid: [file(asf('audio'))], invalid: [file(asf('audio', 'video'))] });
