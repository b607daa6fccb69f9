import { Connection, DatabaseDriver, Platform } from '@mikro-orm/core';

class OfflinePlatform extends Platform {}

class OfflineConnection extends Connection {
  getDefaultClientUrl() {
    return 'offline://localhost';
  }
}

/** Lets MikroORM discover and manage entities with no database. */
export class OfflineDriver extends DatabaseDriver {
  constructor(config) {
    super(config, []);
    this.connection = new OfflineConnection(config);
    this.platform = new OfflinePlatform();
  }
}
