import { z } from 'zod';
import { asParsed, printRace, race, verdict } from '../measure.mjs';
import * as peers from '../peers.mjs';

const ours = peers.ours({
  forms: {
    heading: { rules: { text: 'required|max_len,120', level: 'required|integer|between_numeric,1;4' } },
    quote: { rules: { text: 'required|max_len,500', by: 'required|max_len,60' } },
    image: { rules: { src: 'required|valid_url', alt: 'required|max_len,200' } },
  },
  rules: { title: 'required|max_len,120', 'blocks.*': 'form_by,type;heading;quote;image' },
});

const text = (max) => z.string().min(1).max(max);
const zod = z.object({
  title: text(120),
  blocks: z.array(
    z.discriminatedUnion('type', [
      z.object({ type: z.literal('heading'), text: text(120), level: z.int().min(1).max(4) }),
      z.object({ type: z.literal('quote'), text: text(500), by: text(60) }),
      z.object({ type: z.literal('image'), src: z.url(), alt: text(200) }),
    ]),
  ),
});

const BLOCKS = [
  (n) => ({ type: 'heading', text: `Week ${n}`, level: 1 + (n % 4) }),
  (n) => ({ type: 'quote', text: `Loaf ${n} rose slowly, and the next did not rise at all.`, by: 'A baker' }),
  (n) => ({ type: 'image', src: `https://example.com/media/${n}.jpg`, alt: `Loaf ${n}` }),
];
const page = (size, n) => ({
  title: `Page ${n}`,
  blocks: Array.from({ length: size }, (_, i) => BLOCKS[(n + i * i + i) % 3](n + i)),
});

const timed = (contenders, inputs) =>
  race({ contenders, inputs, expected: (data) => ({ data }), readData: (data) => data.blocks.length });

export const workloads = {
  async blocks() {
    const contenders = { 'gump-ts': ours, 'zod compiled': peers.zodCompiled(zod), zod: peers.zodPlain(zod) };
    printRace(
      await timed(
        contenders,
        asParsed(16, (n) => page(30, n)),
      ),
    );
  },

  async 'blocks-scale'() {
    const [small, large] = asParsed(2, (n) => page(n ? 10_000 : 1000, n));
    const sized = (input) => ({ run: () => ({ data: { blocks: [ours.run(input).data.title.length] } }) });
    const results = await timed({ '1,000 blocks': sized(small), '10,000 blocks': sized(large) }, [{ blocks: [6] }]);
    printRace(results);
    verdict('10,000 blocks / 1,000', results[1].ratio, { atMost: 12 });
  },
};
