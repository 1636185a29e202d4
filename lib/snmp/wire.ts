import { createSocket, type Socket } from "node:dgram";
import { Codec, type Decoded } from "./codec";
import type { SnmpCredentials } from "./credentials";
import type { Request } from "./pdu";

export type WireEvent = Decoded | { kind: "socket-error"; systemCode: string };

export interface WireOptions {
  address: string;
  family: number;
  port: number;
  credentials: SnmpCredentials;
  acceptAnySource: boolean;
}

/** One UDP socket to one address of an OLT. It sends each request once and keeps no time. */
export class Wire {
  /** Well-formed datagrams so far, SNMPv3 discovery among them. */
  received = 0;
  malformed = 0;

  readonly #options: WireOptions;
  readonly #listeners = new Set<(event: WireEvent) => void>();
  #codec: Codec;
  #socket: Socket | null = null;
  /** Datagrams that wait for the socket to connect. */
  #backlog: Buffer[] | null = null;

  constructor(options: WireOptions) {
    this.#options = options;
    this.#codec = this.#newCodec();
  }

  /** The returned function withdraws the request, and must be called. */
  send(request: Request, hear: (event: WireEvent) => void): () => void {
    const codec = this.#codec;
    this.#listeners.add(hear);
    const withdraw = codec.send(request, (decoded) => {
      // The package never recovers from an engineBoots that went backwards.
      if (decoded.kind === "stale" && codec === this.#codec) {
        this.#listeners.delete(hear);
        withdraw();
        this.#codec = this.#newCodec();
        codec.close();
      }
      hear(decoded);
    });
    return () => {
      this.#listeners.delete(hear);
      withdraw();
    };
  }

  close(): void {
    this.#codec.close();
    this.#closeSocket();
  }

  #newCodec(): Codec {
    return new Codec(this.#options.credentials, (datagram) => this.#transmit(datagram));
  }

  #transmit(datagram: Buffer): void {
    const { address, port, acceptAnySource } = this.#options;
    const socket = this.#socket ?? this.#open();
    const onSent = (error: Error | null): void => {
      if (error) this.#fail(error);
    };
    if (this.#backlog) this.#backlog.push(datagram);
    else if (acceptAnySource) socket.send(datagram, port, address, onSent);
    else socket.send(datagram, onSent);
  }

  #open(): Socket {
    const { address, family, port, acceptAnySource } = this.#options;
    const socket = createSocket(family === 6 ? "udp6" : "udp4").unref();
    this.#socket = socket;
    socket.on("message", (datagram) => {
      this.received++;
      if (this.#codec.receive(datagram)) return;
      this.received--;
      this.malformed++;
    });
    socket.on("error", (error) => {
      if (this.#backlog) this.#closeSocket();
      this.#fail(error);
    });
    if (acceptAnySource) return socket;

    // The system drops what others send to a connected socket, and tells it of a closed port.
    const backlog: Buffer[] = [];
    this.#backlog = backlog;
    socket.once("connect", () => {
      if (this.#socket !== socket) return;
      this.#backlog = null;
      for (const datagram of backlog) this.#transmit(datagram);
    });
    socket.connect(port, address);
    return socket;
  }

  #closeSocket(): void {
    this.#socket?.close();
    this.#socket = null;
    this.#backlog = null;
  }

  #fail(error: NodeJS.ErrnoException): void {
    for (const hear of [...this.#listeners]) hear({ kind: "socket-error", systemCode: error.code ?? "EIO" });
  }
}
