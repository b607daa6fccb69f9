import 'reflect-metadata';
import { once } from 'node:events';
import { JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { Mapped, MapwrightModule } from '@mapwright/nestjs';
import {
  ClassSerializerInterceptor,
  Controller,
  Module,
  UseGuards,
  UseInterceptors,
  UsePipes,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, MessagePattern, Payload, RpcException, Transport } from '@nestjs/microservices';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { WsAdapter } from '@nestjs/platform-ws';
import { Ack, ConnectedSocket, MessageBody, SubscribeMessage, WebSocketGateway, WsException } from '@nestjs/websockets';
import { MinLength } from 'class-validator';
import { lastValueFrom, of, toArray } from 'rxjs';
import { io } from 'socket.io-client';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { ACCOUNT, Account, CONCEALED, Legacy, Salary } from './models.legacy.js';
import { serve } from './service.js';

const WRITTEN = JSON.parse(ACCOUNT);
const SENT = { display_name: 'Eve', password: 'secret' };
const ECHOED = { id: 1, display_name: 'Eve' };

class Post {
  @JsonProperty('post_title', { type: String }) @MinLength(2) title!: string;
  @JsonProperty(t.bigint) @JsonFormat({ shape: 'string' }) id = 0n;
}

const refusing = (Exception) =>
  UseGuards({
    canActivate() {
      throw new Exception({ account: new Account() });
    },
  });

@WebSocketGateway()
class Gateway {
  @SubscribeMessage('echo') echo(@MessageBody() account: Account) {
    return { event: 'echo', data: account };
  }
  @SubscribeMessage('rows')
  @Mapped({ body: t.array(Account), response: t.array(Account) })
  @UseInterceptors(ClassSerializerInterceptor)
  rows(_client, accounts: Account[]) {
    return of({ event: 'rows', data: accounts.map((account) => ({ ...account })) });
  }
  @SubscribeMessage('fail') fail() {
    throw new WsException({ account: new Account() });
  }
  @SubscribeMessage('guarded') @refusing(WsException) guarded() {}
  @SubscribeMessage('cluster') cluster(@ConnectedSocket() { nsp, conn }) {
    // As Redis's does, this adapter prints the packet by itself.
    nsp.server.adapter(
      class extends nsp.adapter.constructor {
        broadcast = ({ data }) => conn.write(`2${JSON.stringify(data)}`);
      },
    );
    nsp.emit('cluster', new Account());
  }
  @SubscribeMessage('result') result() {
    return new Account();
  }
  @SubscribeMessage('ack') ack(@Ack() ack) {
    ack(new Account());
  }
  @SubscribeMessage('emit') emit(@ConnectedSocket() client) {
    client.nsp.emit('emit', new Account());
  }
  @SubscribeMessage('bytes') bytes(@MessageBody() data) {
    return { data };
  }
}

@Controller()
class Handlers {
  @MessagePattern('echo') @Mapped({}) echo(account: Account) {
    return account;
  }
  @MessagePattern('many') @Mapped({ response: Account }) many() {
    return of(new Account(), { ...new Account() });
  }
  @MessagePattern('legacy') @Mapped({}) legacy() {
    return { legacy: new Legacy() };
  }
  @MessagePattern('post')
  @Mapped({})
  @UsePipes(new ValidationPipe({ transform: true, exceptionFactory: () => new RpcException('short') }))
  post(@Payload() post: Post) {
    return post;
  }
  @MessagePattern('big') @Mapped({}) big() {
    return new Salary();
  }
  @MessagePattern('fail') @Mapped({}) fail() {
    throw new RpcException({ account: new Account() });
  }
  @MessagePattern('guarded') @Mapped({}) @refusing(RpcException) guarded() {}
  @MessagePattern('old') old() {
    return new Account();
  }
}

async function expectHandled(server, faults) {
  const client = ClientProxyFactory.create({
    transport: Transport.TCP,
    options: { host: '127.0.0.1', port: server.unwrap().address().port },
  });
  onTestFinished(() => client.close());
  const ask = (pattern, data = {}) => lastValueFrom(client.send(pattern, data).pipe(toArray())).catch((error) => error);
  expect(await ask('echo', SENT)).toEqual([ECHOED]);
  expect(await ask('echo', { id: 'x' })).toMatchObject({ status: 400, issues: [{ pointer: '/id' }] });
  expect(await ask('many')).toEqual([WRITTEN, WRITTEN]);
  expect(await ask('legacy')).toEqual([{ legacy: { id: 2 } }]);
  const post = { post_title: 'ab', id: '9007199254740993' };
  expect(await ask('post', post)).toEqual([post]);
  expect(await ask('post', { post_title: 'a' })).toMatchObject({ message: 'short' });
  expect(await ask('fail')).toEqual({ account: WRITTEN });
  expect(await ask('guarded')).toEqual({ account: JSON.parse(CONCEALED) });
  expect(await ask('old')).toEqual([JSON.parse(CONCEALED)]);
  expect(await ask('big')).toMatchObject({ status: 500 });
  expect(faults.at(-1).message).toContain("@JsonFormat({ shape: 'string' })");
}

const TCP = { transport: Transport.TCP, options: { host: '127.0.0.1', port: 0 } };
const handlers = () => ({ imports: [MapwrightModule.forRoot({ scope: 'mapped' })], controllers: [Handlers] });
const gateway = () => ({ imports: [MapwrightModule.forRoot()], providers: [Gateway] });

export function describeMessages(platform, version) {
  describe('a gateway on socket.io', () => {
    const { port } = serve(platform, gateway, {
      prepare: (app) => app.useWebSocketAdapter(new IoAdapter(app.getHttpServer())),
    });

    it('binds messages, and writes whatever goes back', async () => {
      const socket = io(`http://127.0.0.1:${port()}`, { transports: ['websocket'], forceNew: true });
      onTestFinished(() => void socket.close());
      const ask = (event, data, answer = event) =>
        new Promise((resolve) => socket.once(answer, resolve).emit(event, data));
      expect(await ask('echo', SENT)).toEqual(ECHOED);
      expect(await ask('rows', [SENT])).toEqual([ECHOED]);
      expect(await ask('echo', { id: 'x' }, 'exception')).toMatchObject({ status: 400, issues: [{ pointer: '/id' }] });
      expect(await ask('fail', {}, 'exception')).toEqual({ account: WRITTEN });
      expect(await ask('emit', {})).toEqual(WRITTEN);
      for (const event of ['result', 'ack']) expect(await socket.emitWithAck(event, {})).toEqual(WRITTEN);
      expect(await socket.emitWithAck('bytes', Buffer.of(1))).toEqual({ data: Buffer.of(1) });
      expect(await ask('cluster', {})).toEqual(WRITTEN);
    }, 10_000);
  });

  describe('a gateway on ws', () => {
    const { port } = serve(platform, gateway, {
      prepare: (app) => app.useWebSocketAdapter(new WsAdapter(app.getHttpServer())),
    });

    it('binds messages and writes results', async () => {
      const socket = new WebSocket(`ws://127.0.0.1:${port()}`);
      onTestFinished(() => socket.terminate());
      await once(socket, 'open');
      const ask = async (event, data) => {
        socket.send(JSON.stringify({ event, data }));
        return JSON.parse((await once(socket, 'message'))[0]);
      };
      expect(await ask('echo', SENT)).toEqual({ event: 'echo', data: ECHOED });
      expect(await ask('rows', [SENT])).toEqual({ event: 'rows', data: [ECHOED] });
      expect(await ask('result', {})).toEqual(WRITTEN);
      // Nest 11 sends no exception over a plain WebSocket.
      if (version < 12) return;
      expect(await ask('guarded', {})).toEqual({ event: 'exception', data: { account: WRITTEN } });
    }, 10_000);
  });

  describe('a microservice', () => {
    const service = serve(platform, handlers, {
      async prepare(app) {
        app.connectMicroservice(TCP);
        await app.startAllMicroservices();
      },
    });

    it('binds and writes beside an HTTP server', () =>
      expectHandled(service.app.getMicroservices()[0], service.faults));

    it.runIf(platform === 'Express')('binds and writes on its own', async () => {
      class Root {}
      Module(handlers())(Root);
      const faults = [];
      const logger = { log() {}, warn() {}, error: (fault) => faults.push(fault) };
      const app = await NestFactory.createMicroservice(Root, { ...TCP, logger, abortOnError: false });
      onTestFinished(() => app.close());
      await app.listen();
      await expectHandled(app, faults);
    });
  });
}
