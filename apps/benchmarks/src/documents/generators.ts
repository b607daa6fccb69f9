import { Random } from './random.js';

/** Orders of a few hundred bytes each, as an API would take them. */
export function orders(count: number): object[] {
  const random = new Random(1);
  return random.list(count, count, (index) => ({
    id: 100_000 + index,
    status: random.pick(['open', 'paid', 'shipped', 'cancelled']),
    placed_at: random.timestamp(),
    gift_wrap: random.chance(0.2),
    coupon_code: random.chance(0.3) ? `SAVE-${random.int(10, 99)}` : null,
    ...(random.chance(0.3) && { delivery_note: random.words(3, 8) }),
    customer: {
      id: random.int(1, 99_999),
      full_name: random.words(2),
      email: `customer${random.int(1, 99_999)}@example.org`,
      address: {
        street: `${random.int(1, 200)} ${random.words(2)}`,
        city: random.words(1),
        postal_code: `${random.int(10_000, 99_999)}`,
        country: random.pick(['DE', 'FR', 'JP', 'US']),
      },
    },
    lines: random.list(2, 4, () => ({
      sku: `SKU-${random.int(1000, 9999)}`,
      title: random.words(2, 4),
      quantity: random.int(1, 5),
      unit_price: random.int(100, 20_000) / 100,
    })),
    total_cents: random.int(500, 99_999),
  }));
}

/** The lines of orders as the rows of a table, of some 130 bytes each. Some titles need quotes. */
export function orderRows(count: number): object[] {
  const random = new Random(5);
  return random.list(count, count, (index) => ({
    id: 100_000 + index,
    status: random.pick(['open', 'paid', 'shipped', 'cancelled']),
    placed_at: random.timestamp(),
    gift_wrap: random.chance(0.2),
    coupon_code: random.chance(0.3) ? `SAVE-${random.int(10, 99)}` : null,
    email: `customer${random.int(1, 99_999)}@example.org`,
    sku: `SKU-${random.int(1000, 9999)}`,
    title: random.words(2, 4) + (random.chance(0.2) ? ', 12"' : ''),
    quantity: random.int(1, 5),
    unit_price: random.int(100, 20_000) / 100,
  }));
}

/** Mostly text, some of which needs escapes or is not ASCII. */
export function feed(): object {
  const random = new Random(2);
  const link = (): string => `https://example.org/${random.words(3).replaceAll(' ', '/')}`;
  const posts = random.list(300, 300, (index) => ({
    id: 5_000_000 + index,
    created_at: random.timestamp(),
    language: random.pick(['en', 'de', 'ja', 'ru']),
    title: random.prose(4, 10),
    body: random.prose(20, 120),
    reply_to: random.chance(0.3) ? random.int(4_000_000, 5_000_000) : null,
    author: {
      id: random.int(1, 99_999),
      screen_name: random.words(2).replace(' ', '_'),
      biography: random.chance(0.8) ? random.prose(5, 25) : null,
      avatar_url: link(),
      follower_count: random.int(0, 50_000),
      verified: random.chance(0.1),
    },
    tags: random.list(0, 4, () => random.words(1)),
    ...(random.chance(0.3) && { preview: { url: link(), caption: random.prose(3, 12) } }),
    like_count: random.int(0, 900),
  }));
  return { title: random.words(4), next_page: link(), posts };
}

/** Mostly numbers, in many small objects and lists. */
export function catalogue(): object {
  const random = new Random(3);
  const id = (): number => random.int(100_000_000, 999_999_999);
  const products = random.list(500, 500, () => ({
    id: id(),
    name: random.words(2, 3),
    parent_id: random.chance(0.4) ? id() : null,
    category_ids: random.list(1, 6, id),
    rating: random.int(10, 50) / 10,
    size: { width: random.int(1, 9999) / 10, height: random.int(1, 9999) / 10, grams: random.int(5, 30_000) },
    prices: random.list(1, 4, () => ({
      currency: random.pick(['EUR', 'JPY', 'USD']),
      amount: random.int(100, 500_000),
      ...(random.chance(0.3) && { min_quantity: random.int(2, 100) }),
    })),
    stock: random.list(2, 10, () => ({
      warehouse_id: id(),
      count: random.int(0, 2000),
      shelves: random.list(0, 3, () => random.int(1, 400)),
    })),
  }));
  return {
    revision: id(),
    category_names: Object.fromEntries(random.list(50, 50, () => [id(), random.words(2)])),
    products,
  };
}

/** Chat messages with three or four 64-bit ids each. */
export function messages(): object[] {
  const random = new Random(4);
  return random.list(1000, 1000, () => ({
    id: random.id64(),
    channel_id: random.id64(),
    reply_to: random.chance(0.3) ? random.id64() : null,
    author: { id: random.id64(), screen_name: random.words(1), bot: random.chance(0.1) },
    kind: random.pick(['text', 'image', 'notice']),
    sent_at: random.timestamp(),
    content: random.words(4, 30),
    reaction_count: random.int(0, 20),
  }));
}
