import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';

export const PLATFORMS = ['Express', 'Fastify'];

/** A listening application. `log` gets what Nest's logger gets as errors. */
export async function start(platform, metadata, { log = () => {}, prepare = () => {}, ...options } = {}) {
  class Root {}
  Module(metadata)(Root);
  const adapter = platform === 'Express' ? new ExpressAdapter() : new FastifyAdapter();
  const logger = { log() {}, warn() {}, error: (fault) => log(fault) };
  const app = await NestFactory.create(Root, adapter, { bodyParser: false, abortOnError: false, logger, ...options });
  await prepare(app);
  await app.listen(0, '127.0.0.1');
  return app;
}
