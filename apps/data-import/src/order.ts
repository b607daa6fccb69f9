import { JsonAlias, t } from '@mapwright/annotations';
import { constrain } from '@mapwright/constraints';
import { field, model } from '@mapwright/model';

class Customer extends model({
  name: constrain(t.string, { minLength: 1 }),
  email: constrain(t.string, { format: 'email' }),
  postCode: t.optional(t.string),
}) {}

/** One row of the file. Replace it with a class of your own. */
export class Order extends model({
  id: field(t.bigint, JsonAlias('Order no')),
  placedOn: t.date,
  customer: Customer,
  quantity: constrain(t.int, { minimum: 1 }),
  total: t.decimal,
  paid: t.boolean,
  tags: t.array(t.string),
}) {}
