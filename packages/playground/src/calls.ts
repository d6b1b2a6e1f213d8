// Calls to an object in another thread.

export type Remote<Service> = {
  [Name in keyof Service]: Service[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Result>
    : never;
};

interface Call {
  id: number;
  name: string;
  args: unknown[];
}
interface Answer {
  id: number;
  result?: unknown;
  failure?: string;
}

export function answerCalls(port: MessagePort, service: object): void {
  port.onmessage = ({ data: { id, name, args } }: MessageEvent<Call>) => {
    try {
      port.postMessage({ id, result: Reflect.apply(Reflect.get(service, name), service, args) });
    } catch (error) {
      port.postMessage({ id, failure: String(error) });
    }
  };
}

/** A call to a thread that has ended never settles. */
export function remote<Service>(port: MessagePort): Remote<Service> {
  const waiting = new Map<number, (answer: Answer) => void>();
  let count = 0;
  port.onmessage = ({ data }: MessageEvent<Answer>) => {
    waiting.get(data.id)?.(data);
    waiting.delete(data.id);
  };
  const call = (name: string, args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      waiting.set(++count, ({ result, failure }) =>
        failure === undefined ? resolve(result) : reject(new Error(failure)),
      );
      port.postMessage({ id: count, name, args });
    });
  // With a `then`, it would be taken for a promise.
  return new Proxy({} as Remote<Service>, {
    get: (_, name: string) => (name === "then" ? undefined : (...args: unknown[]) => call(name, args)),
  });
}
