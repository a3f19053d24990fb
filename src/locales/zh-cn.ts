import { zhCn as messages } from '../messages/locales/zh-cn.ts';
import type { Pack } from '../pipeline/toolkit.ts';

export const zhCn: Pack = { name: 'zhCn', locales: { 'zh-cn': messages } };
