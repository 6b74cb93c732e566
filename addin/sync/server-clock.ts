import { Store } from '../store';

/** The server's time, which is the only one that counts at the gate. */
export class ServerClock {
  /** How far the server is ahead of this computer. */
  readonly offsetMs = new Store(0);

  set(serverTime: string): void {
    this.offsetMs.set(Date.parse(serverTime) - Date.now());
  }

  now(): number {
    return Date.now() + this.offsetMs.get();
  }
}
