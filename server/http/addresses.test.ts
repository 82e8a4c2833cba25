import { expect, test } from 'vitest';
import { isLoopback, joinUrls } from './addresses.ts';

const at = (address, more) => [{ address, family: 'IPv4', internal: false, ...more }];
const everywhere = { host: '0.0.0.0', publicUrls: [] };

test('a class is given the wifi’s address, and none that only the laptop can reach', () => {
  const laptop = () => ({
    lo: at('127.0.0.1', { internal: true }),
    docker0: at('172.17.0.1'),
    eth0: at('169.254.3.4'),
    wlan0: [...at('fe80::1', { family: 'IPv6' }), ...at('192.168.1.20')],
  });
  expect(joinUrls(everywhere, 4000, laptop)).toEqual(['http://192.168.1.20:4000']);
  expect(joinUrls({ ...everywhere, host: '127.0.0.1' }, 4000, laptop)).toEqual([]);
});

test('a laptop that is itself the hotspot has only its bridge to offer', () => {
  expect(joinUrls(everywhere, 80, () => ({ bridge100: at('192.168.2.1') }))).toEqual([
    'http://192.168.2.1:80',
  ]);
});

test('a public address comes first', () => {
  const site = { host: 'fd00::5', publicUrls: ['https://village.example'] };
  expect(joinUrls(site, 4000)).toEqual(['https://village.example', 'http://[fd00::5]:4000']);
});

test('only this machine’s own addresses count as loopback', () => {
  const own = ['localhost', '127.0.0.1', '127.8.0.1', '::1', '::ffff:127.0.0.1'];
  expect([...own, '0.0.0.0', '::', '127.example', '10.127.0.1'].filter(isLoopback)).toEqual(own);
});
