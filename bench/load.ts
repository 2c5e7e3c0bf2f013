// A load generator on bare sockets, since on a small machine its own CPU time is taken from the contender.
import assert from 'node:assert/strict';
import { connect } from 'node:net';
import { times } from '../test/support/client.ts';

/** Parsing every large body would cost more than making it. Every one is checked for its status and its marks. */
const PARSE_EVERY = 50;

function requestText({ path, body }, token) {
  const text = body ? JSON.stringify(body) : '';
  const content = body ? `content-type: application/json\r\ncontent-length: ${Buffer.byteLength(text)}\r\n` : '';
  return `${body ? 'POST' : 'GET'} ${path} HTTP/1.1\r\nhost: bench\r\nauthorization: Bearer ${token}\r\n${content}\r\n${text}`;
}

/** Sends the requests that `next` makes, one at a time, until it makes none. */
function converse(port, next, onAnswer) {
  return new Promise((resolve, reject) => {
    const answer = Buffer.allocUnsafe(1 << 20);
    let [request, sentAt, received, bodyStart, end] = [undefined, 0, 0, 0, 0];
    const send = () => {
      request = next();
      [sentAt, received, bodyStart] = [performance.now(), 0, 0];
      if (request) socket.write(request.text);
      else socket.end(resolve);
    };
    const receive = (length) => {
      received += length;
      if (!bodyStart) {
        const headEnd = answer.subarray(0, received).indexOf('\r\n\r\n');
        if (headEnd < 0) return;
        bodyStart = headEnd + 4;
        end = bodyStart + Number(/content-length: (\d+)/i.exec(answer.toString('latin1', 0, headEnd))[1]);
      }
      if (received < end) return;
      onAnswer(request, answer.subarray(0, end), bodyStart, performance.now() - sentAt);
      send();
    };
    // Each read lands where the last one ended, so a body is never copied.
    let room = answer;
    const callback = (length) => {
      try {
        receive(length);
      } catch (error) {
        socket.destroy(error);
      }
      room = answer.subarray(received);
    };
    const socket = connect({ port, host: '127.0.0.1', noDelay: true, onread: { buffer: () => room, callback } }, send);
    socket.on('error', reject).on('close', () => reject(new Error('The contender closed the connection.')));
  });
}

/** `make` returns a request: `path`, `body`, the `marks` that its answer must hold, and a test of the parsed answer. */
export async function load({ port, tokens, connections, seconds }, make) {
  const latencies = [];
  const start = performance.now();
  let sent = 0;
  const next = () => {
    if (performance.now() - start > seconds * 1000) return undefined;
    const request = make();
    return { ...request, text: requestText(request, tokens[sent++ % tokens.length]) };
  };
  const check = ({ path, marks, isRight }, answer, bodyStart, ms) => {
    const isSound =
      answer.toString('latin1', 9, 11) === '20' &&
      marks.every((mark) => answer.lastIndexOf(mark) >= 0) &&
      (latencies.length % PARSE_EVERY > 0 || isRight(JSON.parse(answer.toString('utf8', bodyStart))));
    if (!isSound) assert.fail(`Wrong answer to ${path}: ${answer.toString('utf8', 0, 800)}`);
    latencies.push(ms);
  };
  await Promise.all(times(connections, () => converse(port, next, check)));
  latencies.sort((a, b) => a - b);
  return {
    perSecond: (latencies.length * 1000) / (performance.now() - start),
    p50: latencies[latencies.length >> 1],
    p99: latencies[Math.floor(latencies.length * 0.99)],
  };
}
