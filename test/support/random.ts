/** A small seeded generator, so that a failure can be repeated from its seed. */
export class Random {
  constructor(seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1
  }

  next() {
    this.state ^= this.state << 13
    this.state ^= this.state >>> 17
    this.state ^= this.state << 5
    return (this.state >>> 0) / 2 ** 32
  }

  below(limit) {
    return Math.floor(this.next() * limit)
  }

  chance(probability) {
    return this.next() < probability
  }

  pick(items) {
    return items[this.below(items.length)]
  }

  shuffled(items) {
    return items
      .map((item) => [this.next(), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item)
  }

  some(items, most) {
    return this.shuffled(items).slice(0, 1 + this.below(most))
  }
}

export const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1)
